import type { ImageSignature } from 'paraph/core'
import { DEFAULT_SENSITIVITY, type Miss, type Pixels, type Region, type Tracing } from 'paraph/trace/photo/internal'
import { useCallback, useEffect, useMemo, useState } from 'react'
import { openPhoto, type Refusal } from './open-photo.js'
import { traceBitmap, type Photo } from './trace-bitmap.js'

/** A photo on its way to being a signature. */
export interface PhotoState {
  /** Stands for this choice of a file, until another is made. */
  choice?: object | undefined
  /** The whole photo in small, once it has been looked at, and the photo's own size. */
  shown?: { thumbnail: Pixels; whole: Region; crop: Region } | undefined
  signature?: ImageSignature | undefined
  problem?: Miss | Refusal | undefined
  isBusy: boolean
  /** From 0 to 1. Unset while the browser decodes the file, which it does not report on. */
  progress?: number | undefined
  /** Starts on a file. With none, lets go of the photo. */
  open(file?: Blob): void
  setCrop(crop: Region): void
  setSensitivity(sensitivity: number): void
}

/** One choice of a file. An object, so that choosing the same file again starts afresh. */
interface Choice {
  file: Blob
}

interface Settings {
  crop?: Region
  sensitivity: number
}

const USUAL: Settings = { sensitivity: DEFAULT_SENSITIVITY }

const wholeOf = ({ bitmap }: Photo): Region => ({ left: 0, top: 0, right: bitmap.width, bottom: bitmap.height })

/** The chosen file's picture, or why it has none. The picture is freed as soon as the choice is no longer current. */
function useOpened(choice: Choice | undefined): Photo | Refusal | undefined {
  const [opened, setOpened] = useState<{ choice: Choice; result: Photo | Refusal }>()
  useEffect(() => {
    if (!choice) return
    let isCurrent = true
    const opening = openPhoto(choice.file)
    void opening.then((bitmap) => {
      if (isCurrent) setOpened({ choice, result: typeof bitmap === 'string' ? bitmap : { bitmap, views: new Map() } })
    })
    return () => {
      isCurrent = false
      setOpened(undefined)
      void opening.then((bitmap) => typeof bitmap === 'string' || bitmap.close())
    }
  }, [choice])
  return opened?.choice === choice ? opened?.result : undefined
}

/** Opens files and traces them. Work that a later file or setting has overtaken is dropped. */
export function usePhoto(): PhotoState {
  const [choice, setChoice] = useState<Choice>()
  const [settings, setSettings] = useState(USUAL)
  const [progress, setProgress] = useState<number>()
  const [traced, setTraced] = useState<{
    photo: Photo
    settings: Settings
    thumbnail: Pixels | undefined
    result: Tracing | { miss: Refusal }
  }>()
  const opened = useOpened(choice)
  const photo = typeof opened === 'object' ? opened : undefined

  useEffect(() => {
    if (!photo) return
    const controller = new AbortController()
    const { signal } = controller
    const { crop = wholeOf(photo), sensitivity } = settings
    void traceBitmap(photo, { crop, sensitivity, signal, onProgress: setProgress })
      // The browser ran out of memory, or withholds a canvas's pixels.
      .catch(() => ({ miss: 'badPhoto' as const }))
      .then((result) => {
        if (signal.aborted) return
        // A photo's first tracing has no crop, so its first view is of the whole.
        const [overview] = photo.views.values()
        setTraced((last) => ({ photo, settings, result, thumbnail: last?.photo === photo ? last.thumbnail : overview }))
      })
    return () => controller.abort()
  }, [photo, settings])

  const actions = useMemo(
    () => ({
      setCrop: (crop: Region) => setSettings((last) => ({ ...last, crop })),
      setSensitivity: (sensitivity: number) => setSettings((last) => ({ ...last, sensitivity })),
    }),
    [],
  )
  const open = useCallback((file?: Blob) => {
    setChoice(file && { file })
    setSettings(USUAL)
    setProgress(undefined)
    setTraced(undefined)
  }, [])

  if (typeof opened === 'string') return { ...actions, open, isBusy: false, problem: opened }
  if (!photo || traced?.photo !== photo) return { ...actions, open, isBusy: !!choice, progress }
  const { result, thumbnail } = traced
  const found = 'signature' in result ? result : undefined
  const whole = wholeOf(photo)
  return {
    ...actions,
    open,
    choice,
    isBusy: traced.settings !== settings,
    shown: thumbnail && { thumbnail, whole, crop: settings.crop ?? found?.region ?? whole },
    signature: found?.signature,
    problem: 'miss' in result ? result.miss : undefined,
  }
}
