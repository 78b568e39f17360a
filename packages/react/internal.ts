// What the phone's page shares with the styled widgets. It is not in the package's exports.
export { Modal } from './dialog/modal.js'
export { dialogStyleSheet, MAIN_BUTTON } from './dialog/styles.js'
export { StyleElement } from './style-element.js'
export { SheetFrame } from './dialog/sheet-frame.js'
export { Card, usePageTheme, Widget } from './widget.js'
