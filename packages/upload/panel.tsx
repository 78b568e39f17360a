import { SignatureView } from 'paraph'
import { UNSEEN } from 'paraph/field/internal'
import { Icon, useField } from 'paraph/parts/internal'
import { useRef, useSyncExternalStore, type ReactElement } from 'react'
import { FaintInk, FileButton } from './controls.js'
import { Cropper } from './cropper.js'
import { ENGLISH } from './messages.js'
import {
  DROP_ROW,
  DROP_TARGET,
  DROP_ZONE,
  MAIN_BUTTON,
  NOTE,
  PANEL,
  PICTURES,
  PREVIEW,
  PROGRESS,
  RESULT,
  ROW,
} from './styles.js'
import { useGivenFiles } from './use-given-files.js'
import { usePhoto } from './use-photo.js'
import { useSigningWith } from './use-signing-with.js'

const CAMERA_ICON = 'M2.5 6h3L7 4h6l1.5 2h3v10h-15ZM10 8a2.75 2.75 0 1 0 0 5.5A2.75 2.75 0 0 0 10 8Z'

const neverChanges = () => (): void => {}
/** Elsewhere, the camera's button would only open the files again. */
const hasCamera = (): boolean => !!globalThis.matchMedia?.('(any-pointer:coarse)').matches

/** Takes a photo, signs with the signature in it, and lets the signer adjust that. */
export function UploadPanel(): ReactElement {
  const field = useField('upload')
  const { messages, root, isEmpty } = field
  const texts = { ...ENGLISH, ...messages }
  const photo = usePhoto()
  const { shown, signature, problem, isBusy, progress, open, setCrop, setSensitivity } = photo
  useSigningWith(field, photo)
  const isOver = useGivenFiles(root, open)
  const offersCamera = useSyncExternalStore(neverChanges, hasCamera, () => false)
  const chooseButton = useRef<HTMLButtonElement>(null)
  const isReading = isBusy && !shown
  const zone = isEmpty ? DROP_ZONE : DROP_ROW
  const advice = shown ? texts.checkPhoto : texts.photoHint
  const status = isReading ? texts.readingPhoto : advice

  function closeEditor(): void {
    if (isBusy) return
    // The button that was pressed goes with the photo.
    chooseButton.current?.focus()
    open()
  }

  return (
    <div className="paraph-upload" style={{ ...(shown ? PANEL : zone), ...(isOver && DROP_TARGET) }}>
      {!shown && isEmpty && <Icon path={CAMERA_ICON} size={28} />}
      <div style={!shown && !isEmpty && !problem && !isBusy ? UNSEEN : undefined}>
        <div className="paraph-description" style={NOTE} aria-live="polite">
          {!problem && status}
        </div>
        {problem && (
          <div className="paraph-error" style={NOTE} role="alert">
            {texts[problem]}
          </div>
        )}
      </div>
      {isReading && <progress style={PROGRESS} value={progress} aria-label={texts.readingPhoto} />}
      {shown && (
        <>
          <div style={PICTURES}>
            <Cropper {...shown} cornerLabel={texts.cropCorner} onCrop={setCrop} />
            <div className="paraph-result" style={RESULT} aria-busy={isBusy}>
              {signature && <SignatureView value={signature} messages={messages} style={PREVIEW} />}
            </div>
          </div>
          <div style={ROW}>
            <FaintInk label={texts.faintInk} onChange={setSensitivity} />
          </div>
        </>
      )}
      <div style={ROW}>
        <FileButton label={texts.choosePhoto} buttonRef={chooseButton} onFile={open} />
        {offersCamera && !shown && <FileButton label={texts.takePhoto} capture="environment" onFile={open} />}
        {signature && (
          <button
            type="button"
            className="paraph-button paraph-choice"
            data-action="use"
            style={MAIN_BUTTON}
            aria-disabled={isBusy}
            onClick={closeEditor}
          >
            {texts.usePhoto}
          </button>
        )}
      </div>
    </div>
  )
}
