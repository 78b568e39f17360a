import { SignatureError } from '../model/errors.js'

/** An image that is on its way. */
export interface Loading {
  readonly url: string
  /** Set once it has loaded. */
  picture?: HTMLImageElement
  /** Resolves when it has loaded or failed. */
  readonly settled: Promise<void>
}

export function notLoaded(role: 'signature' | 'background'): SignatureError {
  return new SignatureError(
    'damaged',
    `The ${role} image could not be loaded. It is damaged, or the page's Content Security Policy blocks it.`,
  )
}

/** Starts loading `url`, unless `current` is already that. An image element never runs what is in an SVG. */
export function loadPicture(
  url: string | undefined,
  current?: Loading,
  onSettled?: (loading: Loading) => void,
): Loading | undefined {
  if (!url || url === current?.url) return url ? current : undefined
  const image = new Image()
  const settled = new Promise<void>((resolve) => {
    image.onload = () => {
      loading.picture = image
      resolve()
    }
    image.onerror = () => {
      if (!image.crossOrigin) return resolve()
      // A server without CORS still lets the image be shown, though not exported.
      image.crossOrigin = null
      image.src = url
    }
  })
  const loading: Loading = { url, settled }
  image.crossOrigin = 'anonymous'
  image.src = url
  void settled.then(() => onSettled?.(loading))
  return loading
}
