// What the PDF shares with the PNG. It is not in the package's exports.
export { readColor } from './color.js'
