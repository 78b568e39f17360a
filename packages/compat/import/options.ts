/** What stored data may not say about itself. */
export interface ImportOptions {
  /** The size of the canvas that was signed on, for signature_pad and autopen. Ink outside it is cut off. */
  width?: number | undefined
  height?: number | undefined
  /** signature_pad's options of these names, which are radii. Its versions 2 and 3 do not store them. */
  minWidth?: number | undefined
  maxWidth?: number | undefined
  dotSize?: number | undefined
  velocityFilterWeight?: number | undefined
}
