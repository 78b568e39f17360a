import { SignatureView } from 'paraph'
import { fail } from 'paraph/core/internal'
import { useField, type PanelProps } from 'paraph/parts/internal'
import { useEffect, useState, type ReactElement } from 'react'
import type { LiveStatus } from '../desktop.js'
import { useDesktop } from '../use-desktop.js'
import { linkOf } from './field-link.js'
import { LinkToCopy } from './link-to-copy.js'
import { ENGLISH, type Texts } from './messages.js'
import type { PhoneMethod } from './options.js'
import { QrCode } from './qr-code.js'
import { BUTTON, COLUMN, INK, INK_BOX, NO_CODE_YET, NOTE, PANEL, ROW } from './styles.js'

const SAYS: Record<LiveStatus, keyof Texts> = {
  connecting: 'phoneConnecting',
  waiting: 'phoneWaiting',
  signing: 'phoneSigning',
  done: 'phoneDone',
  expired: 'phoneExpired',
  cancelled: 'phoneFailed',
  error: 'phoneFailed',
}

/** Offers a QR code, shows the ink as it comes, and signs with it at Done. */
export function PhonePanel({ sign }: PanelProps): ReactElement {
  const field = useField('phone')
  const { messages } = field
  const texts = { ...ENGLISH, ...messages }
  const { options } = field.methods.find(({ id }) => id === field.method)!.custom as PhoneMethod
  const [link] = useState(() => linkOf(field, options))
  const [delivered, setDelivered] = useState<string>()
  const { status, token, ink, error, restart } = useDesktop(
    {
      url: options.url,
      namespace: options.namespace,
      socketOptions: options.socketOptions,
      onComplete(value) {
        if (!sign(value)) fail('invalid', 'The field did not take the signature from the phone.')
        setDelivered(field.pad.value)
      },
      onStart: link.follow,
    },
    link,
  )

  // After Clear or Undo, the field no longer holds what came from the phone.
  const isTakenBack = status === 'done' && delivered !== undefined && delivered !== field.pad.value
  useEffect(() => {
    if (isTakenBack) restart()
  }, [isTakenBack, restart])

  // The signer's message names no cause, and the app's developer needs one.
  const refusal = status === 'error' ? error?.message : undefined
  useEffect(() => {
    if (refusal) console.error(`The relay refused the signing: ${refusal}`)
  }, [refusal])

  const isUnderWay = status === 'connecting' || status === 'waiting' || status === 'signing'
  const href = isUnderWay && token ? new URL(options.link(token), document.baseURI).href : undefined
  return (
    <div className="paraph-phone" data-status={status} style={PANEL}>
      {isUnderWay && (href ? <QrCode text={href} label={texts.qrCode} /> : <div style={NO_CODE_YET} />)}
      <div style={COLUMN}>
        <div style={ROW}>
          <div className="paraph-description" role="status" style={NOTE}>
            {texts[SAYS[status]]}
          </div>
          <button
            type="button"
            className="paraph-button paraph-choice"
            data-action="restart"
            style={BUTTON}
            onClick={restart}
          >
            {texts.newCode}
          </button>
        </div>
        {isUnderWay && (
          <div className="paraph-live-ink" style={INK_BOX}>
            {ink && <SignatureView value={ink} contentFit={false} messages={messages} style={INK} />}
          </div>
        )}
        {href && <LinkToCopy href={href} texts={texts} />}
      </div>
    </div>
  )
}
