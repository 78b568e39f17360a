// What the other entry points share with the core. It is not in the package's exports, so it is no promise to apps.
export { checkImageSize, resolve } from './codec/decode.js'
export { readDataUrl } from './codec/image.js'
export { checkRaster } from './model/limits.js'
export { fail } from './model/errors.js'
export { isBlank } from './model/signature.js'
export { DEFAULT_FONT, frameOf } from './render/frame.js'
export { paintExport, type Brush } from './render/paint.js'
export { openBackground, svgParts } from './render/svg.js'
