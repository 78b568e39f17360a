import type { UploadMessages } from 'paraph/field/internal'

export type Texts = Required<UploadMessages>

/** Kept here, so that a pad with no `upload()` does not load them. */
export const ENGLISH: Texts = {
  choosePhoto: 'Choose a photo',
  takePhoto: 'Take a photo',
  photoHint: 'Sign on paper, then choose, drop or paste a photo of it. The photo stays on this device.',
  readingPhoto: 'Reading the photo…',
  checkPhoto: 'Check the result. Tap a mark to take it out or bring it back.',
  blurredPhoto: 'This photo is blurred. Hold the camera further away and still, and take another.',
  useAnyway: 'Use it anyway',
  turnPhoto: 'Turn',
  removePhoto: 'Remove',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  moveCrop: 'The crop, moved with the arrow keys',
  photoMark: 'Keep this mark. The arrow keys choose another.',
  cropCorner: 'Corner of the crop, moved with the arrow keys',
  faintInk: 'Faint ink',
  usePhoto: 'Use this signature',
  noInk: 'No ink was found. Turn up “Faint ink”, or sign with a darker pen.',
  notSignature: 'This does not look like a signature. Crop to the signature, or choose another photo.',
  badPhoto: 'This file cannot be read here. Choose a JPEG or PNG photo, or a screenshot of the file.',
  photoTooLarge: 'This file is too large. Choose one of up to 50 MB and 65 megapixels.',
}
