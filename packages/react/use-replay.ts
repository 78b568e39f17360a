import { createReplay, type Replay, type ReplayOptions, type Signature } from 'paraph/core'
import { useMemo, useRef, useState } from 'react'
import { useCommitEffect } from 'paraph/hooks/internal'

/** The ref of `SignatureView`. */
export type ReplayControls = Omit<Replay, 'frameAt' | 'setSpeed'>

/** A replay of a signature, and the frame to show. The timeline is not built until something asks for it. */
export function useReplay(
  signature: Signature,
  options: Omit<ReplayOptions, 'onFrame'> & { replay?: boolean },
): [frame: Signature, controls: ReplayControls] {
  const [shown, setShown] = useState<{ of: Signature; frame: Signature }>()
  const latest = useRef(options)
  const player = useRef<Replay>(undefined)
  const current = useRef(signature)

  useCommitEffect(() => {
    latest.current = options
    current.current = signature
    player.current?.setSpeed(options.speed ?? 1)
  })

  const controls = useMemo((): ReplayControls => {
    function open(): Replay {
      player.current ??= createReplay(current.current, {
        speed: latest.current.speed,
        get reducedMotion() {
          return latest.current.reducedMotion
        },
        onFrame: (frame) => setShown({ of: current.current, frame }),
        onProgress: (...times) => latest.current.onProgress?.(...times),
        onEnd: () => latest.current.onEnd?.(),
      })
      return player.current
    }
    return {
      get currentTime() {
        return open().currentTime
      },
      get totalTime() {
        return open().totalTime
      },
      get isPlaying() {
        return open().isPlaying
      },
      play: () => open().play(),
      pause: () => open().pause(),
      seek: (time) => open().seek(time),
      stop: () => open().stop(),
    }
  }, [])

  useCommitEffect(() => {
    if (options.replay) controls.play()
    return () => {
      player.current?.pause()
      player.current = undefined
      setShown(undefined)
    }
  }, [signature, options.replay, controls])

  return [shown?.of === signature ? shown.frame : signature, controls]
}
