import { Icon } from 'paraph/parts/internal'
import type { ReactElement, Ref } from 'react'
import { isOpen, type SignerStatus } from '../signer.js'
import type { RemoteMessages } from './messages.js'

type Tone = 'good' | 'bad' | 'waiting'

const RING = 'M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16Z'
const ICONS: Record<Tone, string> = {
  good: `${RING}M6.5 10.3l2.4 2.4 4.6-5.2`,
  bad: `${RING}M7.2 7.2l5.6 5.6m0-5.6-5.6 5.6`,
  waiting: `${RING}M10 5.5V10l3 2`,
}

interface NewsProps {
  status: SignerStatus
  isUnheard: boolean
  messages: Required<RemoteMessages>
  lineRef?: Ref<HTMLParagraphElement>
}

function newsOf({ status, isUnheard, messages }: NewsProps): [text: string, tone?: Tone] {
  if (status === 'busy') return [`${messages.busy} ${messages.askForCode}`, 'bad']
  if (status === 'delivered') return [messages.delivered, 'good']
  if (status !== 'sending' && !isOpen(status)) return [messages[status], 'bad']
  return isUnheard ? [`${messages.noScreen} ${messages.askForCode}`, 'waiting'] : [messages[status]]
}

/** Where the signing stands, in words and in a colour and a shape. */
export function News(props: NewsProps): ReactElement {
  const [text, tone] = newsOf(props)
  return (
    <p ref={props.lineRef} className="paraph-description paraph-news" role="status" tabIndex={-1} data-tone={tone}>
      {tone && <Icon path={ICONS[tone]} size={28} />}
      {text}
    </p>
  )
}
