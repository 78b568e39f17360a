import { styleSheet } from 'paraph/field/internal'

const HOST_CSS = ':host{display:block}:host([hidden]),[hidden]{display:none!important}'

/** A sheet can be adopted only in the document that made it. */
const sheets = new WeakMap<Document, CSSStyleSheet>()

/** Gives a shadow root the widget's styles. A Content Security Policy does not block a sheet that a script made. */
export function adoptStyles(shadow: ShadowRoot, view: Window & typeof globalThis): void {
  let sheet = sheets.get(view.document)
  if (!sheet) {
    sheet = new view.CSSStyleSheet()
    sheet.replaceSync(styleSheet() + HOST_CSS)
    sheets.set(view.document, sheet)
  }
  if (!shadow.adoptedStyleSheets.includes(sheet)) shadow.adoptedStyleSheets = [sheet, ...shadow.adoptedStyleSheets]
}
