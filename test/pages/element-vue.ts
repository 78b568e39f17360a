import 'paraph/element'
import { createApp, ref } from 'vue/dist/vue.esm-bundler.js'

const app = createApp({
  setup: () => ({ signature: ref('') }),
  template: `
    <paraph-pad v-model="signature" label="Signature" fonts="serif, monospace" :messages="{ clear: 'Wipe' }" required />
    <output>{{ signature }}</output>
    <button @click="signature = ''">Next signer</button>`,
})
app.config.compilerOptions.isCustomElement = (tag: string) => tag === 'paraph-pad'
app.mount('#root')
