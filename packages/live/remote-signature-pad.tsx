import { SignaturePad, type SignatureMessages, type SignaturePadHandle, type SignaturePadProps } from 'paraph'
import { checkSignature, type RefusalReason } from 'paraph/core'
import { messageFor, resolveMessages } from 'paraph/core/internal'
import { useCommitEffect } from 'paraph/parts/internal'
import { useEffect, useRef, useState, type CSSProperties, type ReactElement } from 'react'
import type { ConnectionOptions } from './connection.js'
import type { Refusal } from './protocol.js'
import { ENGLISH, type RemoteMessages } from './remote-messages.js'
import { startSigner, type Signer, type SignerStatus } from './signer.js'

/** The props of `RemoteSignaturePad`: the relay, the token, and those of `SignaturePad` that are not about a form. */
export interface RemoteSignaturePadProps
  extends
    ConnectionOptions,
    Omit<SignaturePadProps, 'value' | 'defaultValue' | 'name' | 'form' | 'required' | 'format' | 'messages'> {
  /** From the fragment of the link. */
  token: string
  messages?: Partial<SignatureMessages & RemoteMessages> | undefined
  onStatusChange?: ((status: SignerStatus) => void) | undefined
  /** Called with each refusal by the relay that the signer has to act on. */
  onRefusal?: ((refusal: Refusal) => void) | undefined
}

const DONE_BUTTON: CSSProperties = {
  width: '100%',
  minHeight: 48,
  marginBlock: 12,
  fontSize: '1em',
  fontWeight: 600,
  borderColor: 'currentColor',
}

function Signing({
  url,
  namespace,
  socketOptions,
  token,
  onStatusChange,
  onRefusal,
  ...props
}: RemoteSignaturePadProps): ReactElement {
  const messages = { ...ENGLISH, ...resolveMessages(props.messages) }
  const [status, setStatus] = useState<SignerStatus>('connecting')
  const [problem, setProblem] = useState<RefusalReason>()
  const root = useRef<HTMLDivElement>(null)
  const handle = useRef<SignaturePadHandle>(null)
  const signer = useRef<Signer>(undefined)
  const given = { socketOptions, onStatusChange, onRefusal, penColor: props.penColor }
  const latest = useRef(given)
  useCommitEffect(() => {
    latest.current = given
  })

  useEffect(() => {
    const canvas = root.current!.querySelector('canvas')!
    signer.current = startSigner(handle.current!.pad, {
      url,
      namespace,
      token,
      socketOptions: latest.current.socketOptions,
      describe: () => ({
        width: canvas.clientWidth || 500,
        height: canvas.clientHeight || 200,
        penColor: latest.current.penColor,
      }),
      changed(next) {
        setStatus(next)
        latest.current.onStatusChange?.(next)
      },
      refused(refusal) {
        if (refusal.code === 'too-large') setProblem('tooLarge')
        latest.current.onRefusal?.(refusal)
      },
    })
    return signer.current.stop
  }, [url, namespace, token])

  function done(): void {
    const check = checkSignature(handle.current!.value, { minInk: props.minInk })
    if (check.ok) signer.current!.done()
    else setProblem(check.reason)
  }

  const isOpen = status === 'connecting' || status === 'busy' || status === 'ready'
  return (
    <div ref={root} className="paraph-remote" data-status={status}>
      <SignaturePad
        {...props}
        ref={handle}
        readOnly={props.readOnly || !isOpen}
        error={props.error ?? (problem && messageFor(problem, messages))}
        onChange={(value) => {
          setProblem(undefined)
          props.onChange?.(value)
        }}
      />
      <button
        type="button"
        className="paraph-button"
        data-action="done"
        style={DONE_BUTTON}
        disabled={!isOpen || props.disabled}
        onClick={done}
      >
        {messages.done}
      </button>
      <p className="paraph-description" role="status">
        {messages[status]}
      </p>
    </div>
  )
}

/** The phone's end of signing on a second device: a pad, a Done button and the status. */
export function RemoteSignaturePad(props: RemoteSignaturePadProps): ReactElement {
  // Another token is another signing, which must not inherit this one's ink.
  return <Signing key={props.token} {...props} />
}
