import { decode, type ImageSignature } from 'paraph/core'
import { fromBinary, readDataUrl, toBinary, toUtf8 } from 'paraph/core/codec/internal'
import type { InternalPad } from 'paraph/core/internal'

/** The pad's picture as it is now, stroke under way included. With none, it is what an empty file input posts. */
export function pictureFileOf(pad: InternalPad, name: string): File {
  const dataUrl = pad.peekPicture()
  if (!dataUrl) return new File([], '', { type: 'application/octet-stream' })
  const { type } = decode(dataUrl) as ImageSignature
  // Characters that a data URL holds unescaped stand for their UTF-8.
  const bytes = fromBinary(readDataUrl(toBinary(toUtf8(dataUrl.trim()))))
  const extension = /\/(\w+)/.exec(type)![1].replace('jpeg', 'jpg')
  return new File([bytes], `${name.replace(/\W+/g, '-')}.${extension}`, { type })
}

/** Whether the browser's own submit of a form would carry a file, or needs to carry nothing. */
export function isMultipart(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  // By attribute, since a control named "method" would hide the form's property.
  const setting = (name: string): string | undefined =>
    (submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name))?.toLowerCase()
  return (
    setting('method') === 'dialog' || (setting('method') === 'post' && setting('enctype') === 'multipart/form-data')
  )
}
