// What the other entry points share with the core. It is not in the package's exports, so it is no promise to apps.
export { refusalOf, refuse } from './check/check.js'
export { DEFAULT_MIN_INK } from './check/ink-rule.js'
export { checkImageSize, resolve } from './codec/decode.js'
export { embedSource } from './codec/embed.js'
export { crc32, MAGIC } from './codec/envelope.js'
export { createGrowingValue, type GrowingValue } from './codec/growing-value.js'
export { numberAt, PX_PER_UNIT, readHeader } from './codec/image-header.js'
export { openImage, readDataUrl } from './codec/image.js'
export { fromBase64, fromZ85, toBase64, toBinary, toZ85, urlSafe, Z85 } from './codec/text.js'
export { createTracedSignature } from './codec/traced.js'
export { fromUtf8, toUtf8 } from './codec/utf8.js'
export { isMultipart, NOT_MULTIPART, pictureFileOf } from './field/file.js'
export { bindFormControl, type FieldRules, type FormControl } from './field/form-control.js'
export {
  ENGLISH,
  resolveMessages,
  type Messages,
  type PhoneMessages,
  type SignatureMessages,
  type UploadMessages,
} from './field/messages.js'
export { familyList, FONT_CHOICE, FONT_LIST, FONT_PREVIEW, storedForm } from './field/name-box.js'
export { asDefaultAction, replaceEntry, TEXT_FIELD, withoutLineBreaks } from './field/native-form.js'
export { BORDER, EDGE, ERROR, grey, overrides, RADIUS, styleSheet, UNSEEN, type Rules } from './field/styles.js'
export { createTypist, type OutlineName, type Typist } from './field/typist.js'
export { messageFor, validationMessage } from './field/validity.js'
export { isTooDense } from './geometry/density.js'
export { TEXT_SIZE } from './geometry/extent.js'
export { between, clamp, distance, distanceToChord, mix } from './geometry/vector.js'
export { drawCapture } from './ink/create-signature.js'
export { resolvePen } from './ink/pen.js'
export { penScaleFor, scalePen } from './ink/proportion.js'
export { layGuides } from './ink/guides.js'
export { simplify } from './ink/simplify.js'
export { rdp } from './ink/rdp.js'
export { crossing } from './ink/press.js'
export { fenceCanvas } from './input/fence.js'
export { listen, stopAll } from './input/listen.js'
export { recognizeAcrossCopies } from './model/copies.js'
export { fail } from './model/errors.js'
export { checkPoints, checkRange, checkRaster, checkSides, MAX_SIDE } from './model/limits.js'
export { opacityOf } from './model/opacity.js'
export { BLANK, freeze, hundredths, isBlank, pictureUrlOf } from './model/signature.js'
export { checkColor, validate } from './model/validate.js'
export { whenIdle } from './pad/idle.js'
export { createInternalPad } from './pad/pad.js'
export type { InternalPad } from './pad/types.js'
export { DEFAULT_FONT, frameOf, rasterFrameOf } from './render/frame.js'
export {
  paintExport,
  setNameFont,
  paintPicture,
  paintSignature,
  type PaintContext,
  type Picture,
} from './render/paint.js'
export { checkReadback, openCanvas, renderDataURL } from './render/raster.js'
export { element, openBackground, svgParts, type SvgShape } from './render/svg.js'
export { pace } from './replay/timeline.js'
export { loadPicture, notLoaded, type Loading } from './render/pictures.js'
export { isDark, luminance, parseColor } from './surface/color.js'
export { paletteOf, visibleColor } from './surface/palette.js'
export { meanColor, tintFor } from './surface/picture-color.js'
export { contentBox, fitBitmap, type Box } from './surface/bitmap.js'
export { fillMarks } from './surface/scene.js'
export type { Surface } from './surface/surface.js'
export { watchCanvas } from './surface/watch.js'
export type { WetInk } from './surface/wet-ink.js'
export { watchTheme } from './surface/theme.js'
