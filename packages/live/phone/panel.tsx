import { SignatureView } from 'paraph'
import { fail } from 'paraph/core/internal'
import { useField, type PanelProps } from 'paraph/parts/internal'
import { useEffect, useState, type ReactElement } from 'react'
import type { LiveStatus } from '../desktop.js'
import { useDesktop } from '../use-desktop.js'
import { Expiry } from './expiry.js'
import { linkOf } from './field-link.js'
import { LinkToCopy } from './link-to-copy.js'
import { ENGLISH, type Texts } from './messages.js'
import type { PhoneMethod } from './options.js'
import { QrCode } from './qr-code.js'
import {
  BESIDE,
  BUTTON,
  IN_A_ROW,
  INK,
  INK_BOX,
  NO_CODE_YET,
  NOTE,
  PANEL,
  PANEL_WITH_INK,
  ROW,
  ROW_BESIDE,
} from './styles.js'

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
  const { status, token, expiresAt, ink, error, restart } = useDesktop(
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
  const showsInk = isUnderWay && !!ink
  const showsCode = isUnderWay && !ink
  return (
    <div className="paraph-phone" data-status={status} style={showsInk ? PANEL_WITH_INK : PANEL}>
      {showsCode && (href ? <QrCode text={href} label={texts.qrCode} /> : <div style={NO_CODE_YET} />)}
      {isUnderWay && (
        <div className="paraph-live-ink" style={showsInk ? INK_BOX : { display: 'none' }}>
          {ink && <SignatureView value={ink} contentFit={false} messages={messages} style={INK} />}
        </div>
      )}
      <div style={showsCode ? BESIDE : IN_A_ROW}>
        <div className="paraph-description" style={NOTE}>
          <div role="status">{texts[SAYS[status]]}</div>
          {showsCode && expiresAt && <Expiry at={expiresAt} text={texts.validUntil} root={field.root.current} />}
        </div>
        <div style={showsCode ? ROW_BESIDE : ROW}>
          {href && <LinkToCopy href={href} texts={texts} />}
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
      </div>
    </div>
  )
}
