import { PDF } from '@libpdf/core'
import { fromBinary, toUtf8 } from 'paraph/core/codec/internal'

type Handler = NonNullable<PDF['context']['info']['securityHandler']>

const AES_BLOCK_BYTES = 16
const HASH = `<${'0'.repeat(64)}>`
/** The library does not export its handler of passwords, but makes one for any encrypted file. */
const LEAST_ENCRYPTED_FILE = `%PDF-1.4
1 0 obj<<>>endobj
xref 1 1
0000000009 00000 n
trailer<</Root 1 0 R/ID[()]/Encrypt<</Filter/Standard/V 1/R 2/P 0/O${HASH}/U${HASH}>>>>
startxref 27`

/** Before revision 5 a password has a byte for each letter, though some programs use UTF-8 there too. */
const spellingsOf = (password: string): Uint8Array[] => [
  toUtf8(password),
  ...(/[^ -~]/.test(password) ? [fromBinary(password), toUtf8(password.normalize('NFKC'))] : []),
]

/** Makes the library open each file that a viewer opens with the same password. */
export async function acceptPasswords(): Promise<void> {
  const sample = await PDF.load(fromBinary(LEAST_ENCRYPTED_FILE))
  const handler: Handler = Object.getPrototypeOf(sample.context.info.securityHandler)
  const { authenticate, decryptString } = handler

  handler.authenticate = function (this: Handler, password) {
    // pypdf writes the permissions as a number with no sign, and version 4 need not state its length.
    this.encryption.permissionsRaw |= 0
    if (this.version === 4) this.encryption.keyLengthBits = 128
    const result = authenticate.call(this, password)
    // The user and the owner may have the same password. With none, viewers keep to the limits.
    const asOwner = password.length && result.authenticated && !result.isOwner && this['tryOwnerPassword'](password)
    return asOwner?.authenticated ? asOwner : result
  }
  handler.authenticateWithString = function (this: Handler, password) {
    const results = spellingsOf(password).map((spelling) => this.authenticate(spelling))
    return results.find(({ authenticated }) => authenticated) ?? results[0]
  }
  handler.decryptString = function (this: Handler, data, ...place) {
    // A digital signature is never encrypted, and the library would print a warning for each.
    if (this.encryption.algorithm !== 'RC4' && data.length % AES_BLOCK_BYTES) return data
    try {
      return decryptString.call(this, data, ...place)
    } catch {
      return data
    }
  }
}
