// Painting and SVG, for the other entry points.
export { DEFAULT_FONT, frameOf, rasterFrameOf } from './frame.js'
export { paintExport, setNameFont, paintPicture, paintSignature, type PaintContext, type Picture } from './paint.js'
export { plainPng } from './plain-png.js'
export { checkReadback, needsCanvas } from './raster.js'
export { element, openBackground, svgParts, type SvgShape } from './svg.js'
export { loadPicture, notLoaded, type Loading } from './pictures.js'
