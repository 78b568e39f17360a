import { UNSEEN } from 'paraph/field/internal'
import { useCommitEffect } from 'paraph/hooks/internal'
import { Icon, useField, type ShownField } from 'paraph/parts/internal'
import { useEffect, useRef, useState, useSyncExternalStore, type ReactElement } from 'react'
import { FaintInk, FileButton } from './controls.js'
import { Cropper } from './cropper.js'
import { editorOf, signatureOf, type EditorState } from './editor.js'
import { ENGLISH, type Texts } from './messages.js'
import { rehearseTracing } from './rehearsal.js'
import { DROP_ROW, DROP_TARGET, DROP_ZONE, MAIN_BUTTON, NOTE, PANEL, PROGRESS, ROW } from './styles.js'

const CAMERA_ICON = 'M2.5 6h3L7 4h6l1.5 2h3v10h-15ZM10 8a2.75 2.75 0 1 0 0 5.5A2.75 2.75 0 0 0 10 8Z'

const neverChanges = () => (): void => {}
/** Elsewhere, the camera's button would only open the files again. */
const hasCamera = (): boolean => !!globalThis.matchMedia?.('(any-pointer:coarse)').matches

/** It is empty on a server, which makes no editor. */
function useEditorState(field: ShownField): EditorState {
  const [state, setState] = useState<EditorState>({})
  useCommitEffect(() => {
    const editor = editorOf(field)
    setState(editor.state())
    return editor.subscribe(() => setState(editor.state()))
  }, [field.signing])
  return state
}

function problemOf({ refusal, work, busyWith }: EditorState): keyof Texts | undefined {
  if (refusal || !work || busyWith === 'file' || signatureOf(work)) return refusal
  return work.traced.doubt ?? 'noInk'
}

/** Takes a photo, signs with the signature in it, and lets the signer adjust that. */
export function UploadPanel(): ReactElement {
  const field = useField('upload')
  const { messages, isEmpty, pad } = field
  const texts = { ...ENGLISH, ...messages }
  const state = useEditorState(field)
  const { work, busyWith, progress, isOver } = state
  const offersCamera = useSyncExternalStore(neverChanges, hasCamera, () => false)
  const chooseButton = useRef<HTMLButtonElement>(null)
  const problem = problemOf(state)
  const isInField = !!work && work.value === pad.value
  const zone = isEmpty ? DROP_ZONE : DROP_ROW
  const advice = work ? texts.checkPhoto : texts.photoHint
  const open = (file: File): Promise<void> => editorOf(field).open(file)
  const isWaiting = !work && !busyWith
  useEffect(() => (isWaiting ? rehearseTracing() : undefined), [isWaiting])

  function leaveBy(action: 'close' | 'remove'): void {
    // The button that was pressed goes with the photo.
    chooseButton.current?.focus()
    editorOf(field)[action]()
  }

  function onUse(): void {
    if (busyWith) return
    if (isInField) leaveBy('close')
    else editorOf(field).insist()
  }

  return (
    <div className="paraph-upload" style={{ ...(work ? PANEL : zone), ...(isOver && DROP_TARGET) }}>
      {!work && isEmpty && <Icon path={CAMERA_ICON} size={28} />}
      <div style={!work && !isEmpty && !problem && !busyWith ? UNSEEN : undefined}>
        <div className="paraph-description" style={NOTE} aria-live="polite">
          {!problem && (busyWith === 'file' ? texts.readingPhoto : advice)}
        </div>
        {problem && (
          <div className="paraph-error" style={NOTE} role="alert">
            {texts[problem]}
          </div>
        )}
      </div>
      {busyWith === 'file' && <progress style={PROGRESS} value={progress} aria-label={texts.readingPhoto} />}
      {work && (
        <Cropper
          key={work.number}
          editor={editorOf(field)}
          work={work}
          signature={isInField ? signatureOf(work) : undefined}
          isBusy={!!busyWith}
          texts={texts}
          onRemove={() => leaveBy('remove')}
        >
          <FaintInk
            label={texts.faintInk}
            first={work.settings.sensitivity}
            onChange={(sensitivity) => editorOf(field).adjust({ sensitivity })}
          />
        </Cropper>
      )}
      <div style={ROW}>
        <FileButton label={texts.choosePhoto} buttonRef={chooseButton} onFile={open} />
        {offersCamera && !(work && signatureOf(work)) && (
          <FileButton label={texts.takePhoto} capture="environment" onFile={open} />
        )}
        {work?.traced.signature && (
          <button
            type="button"
            className="paraph-button paraph-choice"
            data-action={signatureOf(work) ? 'use' : 'insist'}
            style={MAIN_BUTTON}
            aria-disabled={!!busyWith}
            onClick={onUse}
          >
            {signatureOf(work) ? texts.usePhoto : texts.useAnyway}
          </button>
        )}
      </div>
    </div>
  )
}
