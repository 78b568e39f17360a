import { initialize } from '@ionic/core/components'
import { defineCustomElement } from '@ionic/core/components/ion-modal.js'
import '@ionic/core/css/core.css'
import { useState } from 'react'
import { createPortal } from 'react-dom'

initialize()
defineCustomElement()

/** Ionic moves a modal about the document, so React fills it through a portal. */
export function IonicSheet({ children }) {
  const [content, setContent] = useState<HTMLElement>()
  async function present() {
    const component = document.createElement('div')
    const modal = Object.assign(document.createElement('ion-modal'), {
      component,
      breakpoints: [0, 0.75],
      initialBreakpoint: 0.75,
    })
    await document.body.appendChild(modal).present()
    setContent(component)
  }
  return content ? createPortal(children, content) : <button onClick={present}>Sign</button>
}
