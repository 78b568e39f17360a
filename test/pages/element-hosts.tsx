import jQuery from 'jquery'
import { useEffect, useState } from 'react'
import { createApp } from 'vue/dist/vue.esm-bundler.js'

const define = () => import('paraph/element')
Object.assign(window, { jQuery, define })

/** React sets properties only on an element that is defined. */
export function FormById({ form = 'lease' }) {
  const [isDefined, setDefined] = useState(false)
  useEffect(() => void define().then(() => setDefined(true)), [])
  return (
    <>
      <form id={form} />
      {isDefined && <paraph-pad form={form} name="signature" />}
    </>
  )
}

export function InVue({ template }) {
  function mount(element) {
    const app = createApp({ template })
    app.config.compilerOptions.isCustomElement = (tag) => tag === 'paraph-pad'
    app.mount(element)
  }
  return <form ref={mount} />
}
