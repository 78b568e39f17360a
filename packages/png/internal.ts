// What the PDF and the server share with the PNG. It is not in the package's exports.
export { readColor } from './color.js'
export { zlibSync as deflate } from 'fflate/browser'
export { inflate } from './inflate.js'
export { pixelsOf } from './pixels.js'
export { readPng } from './read-png.js'
