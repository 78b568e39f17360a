import { messageFor, resolveMessages } from 'paraph/field/internal'
import { useCommitEffect, useOwnedPad } from 'paraph/hooks/internal'
import { Control, useShownField } from 'paraph/parts/internal'
import { Card, Widget } from 'paraph/react/internal'
import { useRef, useState, type ReactElement } from 'react'
import { isOpen, type SignerStatus } from '../signer.js'
import { FullScreen } from './full-screen.js'
import { ENGLISH } from './messages.js'
import { News } from './news.js'
import type { RemoteSignaturePadProps } from './props.js'
import { remoteStyleSheet } from './styles.js'
import { useIsPhone } from './use-is-phone.js'
import { useSigner } from './use-signer.js'

function Signing({ onStatusChange, onRefusal, ...props }: RemoteSignaturePadProps): ReactElement {
  const messages = { ...ENGLISH, ...resolveMessages(props.messages) }
  const [status, setStatus] = useState<SignerStatus>('connecting')
  const canSign = isOpen(status) && status !== 'busy'
  const padProps = { ...props, readOnly: props.readOnly || !canSign }
  const owned = useOwnedPad(padProps)
  const { problem, isUnheard, done } = useSigner(owned, { ...props, onStatusChange, onRefusal }, setStatus)
  const refusal =
    problem === 'notSaved' || problem === 'invalid' ? messages[problem] : problem && messageFor(problem, messages)
  const parts = { label: !!props.label, description: !!props.description, error: true, status: true }
  const field = useShownField({ ...padProps, error: props.error ?? refusal }, owned, null, parts)

  const { fullScreen = true } = props
  const [wantsFullScreen, setWantsFullScreen] = useState(false)
  // A modal that opened in a hidden part of the page would lock the rest, unseen.
  useCommitEffect(() => {
    setWantsFullScreen(fullScreen && !!owned.pad.canvas()?.getClientRects().length)
  }, [fullScreen, owned.pad])
  const isUnderWay = canSign || status === 'sending'
  const canEnlarge = useIsPhone() && isUnderWay && !props.readOnly && !props.disabled
  const isFullScreen = canEnlarge && wantsFullScreen

  // The focus has gone with the dialog. On the status, it also has a screen reader say how the signing ended.
  const statusLine = useRef<HTMLParagraphElement>(null)
  const wasFullScreen = useRef(false)
  useCommitEffect(() => {
    if (wasFullScreen.current && !isFullScreen) statusLine.current?.focus()
    wasFullScreen.current = isFullScreen
  }, [isFullScreen])

  const close = (): void => setWantsFullScreen(false)
  const button = (action: 'done' | 'enlarge' | 'close') =>
    ({ type: 'button', className: 'paraph-button', 'data-action': action, children: messages[action] }) as const
  const doneButton = { ...button('done'), disabled: !canSign || props.disabled, onClick: done }
  const news = { status, isUnheard, messages }
  const hasPad = isUnderWay || (status !== 'busy' && !field.isEmpty)
  return (
    <div className="paraph-remote" data-status={status} data-unheard={isUnheard && isUnderWay ? '' : undefined}>
      {isFullScreen ? (
        <FullScreen field={field} close={close} news={<News {...news} />}>
          <button {...button('close')} onClick={close} />
          <button {...doneButton} />
        </FullScreen>
      ) : (
        <>
          <Widget field={field} styleSheet={remoteStyleSheet}>
            <Control />
            {hasPad && <Card />}
          </Widget>
          {isUnderWay && (
            <div className="paraph-footer">
              {canEnlarge && <button {...button('enlarge')} onClick={() => setWantsFullScreen(true)} />}
              <button {...doneButton} />
            </div>
          )}
          <News {...news} lineRef={statusLine} />
        </>
      )}
    </div>
  )
}

/** The phone's end of signing on a second device: a pad, a Done button and the status. */
export function RemoteSignaturePad(props: RemoteSignaturePadProps): ReactElement {
  // Another token is another signing, which must not inherit this one's ink.
  return <Signing key={props.token} {...props} />
}
