// A pad on a page that notes whatever it can see or hear of. The query may have `readOnly`.
import { SignaturePad } from 'paraph'
import { createRoot } from 'react-dom/client'

const seen = { heard: [] as string[], painted: new Set<HTMLCanvasElement>() }
const hear = (name: string) => () => void seen.heard.push(name)
Object.assign(window, { seen })

for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'focusin', 'input', 'change', 'error'])
  addEventListener(type, hear(type), { capture: true })

const { fill } = CanvasRenderingContext2D.prototype
CanvasRenderingContext2D.prototype.fill = function (this: CanvasRenderingContext2D) {
  seen.painted.add(this.canvas)
  Reflect.apply(fill, this, [])
}

createRoot(document.getElementById('root')!).render(
  <SignaturePad
    name="signature"
    readOnly={location.search.includes('readOnly')}
    onChange={hear('onChange')}
    onBeginStroke={hear('onBeginStroke')}
    onError={hear('onError')}
  />,
)
