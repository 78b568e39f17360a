// What the phone's page shares with the styled widgets. It is not in the package's exports.
export { Modal } from './dialog/modal.js'
export { dialogStyleSheet } from './dialog/styles.js'
export { StyleElement } from './style-element.js'
export { useDarkPage } from './use-dark-page.js'
export { PadBody, Widget } from './widget.js'
