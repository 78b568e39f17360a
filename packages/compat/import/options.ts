/** What stored data may not say about itself. What it does say comes first. */
export interface ImportOptions {
  /** The size of the canvas that was signed on. Ink outside it is cut off. */
  width?: number | undefined
  height?: number | undefined
  /** The ink's colour, for jSignature, jQuery UI Signature, jQuery Signature Pad and Zag. By default, that library's. */
  penColor?: string | undefined
  /** The ink's full width in px, for jSignature, jQuery UI Signature and jQuery Signature Pad. By default, that library's. */
  penWidth?: number | undefined
  /** signature_pad's options of these names, which are radii. Its versions 2 and 3 do not store them. */
  minWidth?: number | undefined
  maxWidth?: number | undefined
  dotSize?: number | undefined
  velocityFilterWeight?: number | undefined
}
