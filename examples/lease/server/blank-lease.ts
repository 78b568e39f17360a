// Stands in for the file that an agency would send: a lease with fields, signed digitally.
import { PDFDocument, rgb, StandardFonts } from '@cantoo/pdf-lib'
import { P12Signer, PDF } from '@libpdf/core'
import forge from 'node-forge'
import { generateKeyPairSync } from 'node:crypto'
import { ROLES } from '../lease.js'

const [WIDTH, HEIGHT, MARGIN, COLUMN] = [420, 595, 36, 120]
const GREY = rgb(0.4, 0.4, 0.4)
const PAGES: Record<string, string>[] = [
  {
    '1. The home':
      'The landlord lets the flat on the second floor of 1 Example Street to the two tenants, with its cellar and one place for a bicycle. This lease is made up, and binds nobody.',
    '2. The term':
      'The lease runs for twelve months from the day of the last signature. After that it goes on from month to month, until either side ends it with two months of notice.',
    '3. The rent': 'The rent is 900 a month, paid by the third day of each month. The tenants answer for it together.',
  },
  {
    '4. The deposit':
      'The tenants pay a deposit of two months of rent. The landlord returns it within thirty days of the end of the lease, less the cost of any damage beyond normal wear.',
    '5. Repairs':
      'The landlord keeps the roof, the pipes and the heating in order. The tenants report a fault as soon as they notice it.',
    '6. The house': 'The house is quiet from ten at night until seven in the morning. A cat is welcome.',
  },
  { '7. Agreement': 'Each of us has read this lease, has put our initials on its other pages, and agrees to it.' },
]

async function write(): Promise<Uint8Array> {
  const pdf = await PDFDocument.create()
  const bold = await pdf.embedFont(StandardFonts.HelveticaBold)
  for (const [index, clauses] of PAGES.entries()) {
    const page = pdf.addPage([WIDTH, HEIGHT])
    function addField(name: string, caption: string, x: number, y: number, width: number, height: number): void {
      const unpainted = { borderWidth: 0, backgroundColor: undefined, borderColor: undefined }
      pdf
        .getForm()
        .createTextField(name)
        .addToPage(page, { x, y, width, height, ...unpainted })
      page.drawLine({ start: { x, y: y - 2 }, end: { x: x + width, y: y - 2 }, thickness: 0.5, color: GREY })
      page.drawText(caption, { x, y: y - 13, size: 9, color: GREY })
    }

    page.drawText(index ? `Lease, page ${index + 1}` : 'Lease of a flat', {
      x: MARGIN,
      y: 535,
      size: index ? 11 : 24,
      font: bold,
    })
    for (const [number, [title, text]] of Object.entries(clauses).entries()) {
      const y = 490 - 120 * number
      page.drawText(title, { x: MARGIN, y, size: 13, font: bold })
      page.drawText(text, { x: MARGIN, y: y - 22, size: 13, lineHeight: 18, maxWidth: WIDTH - 2 * MARGIN })
    }
    for (const [number, [role, title]] of Object.entries(ROLES).entries()) {
      if (index < PAGES.length - 1) {
        addField(`${role}.initials${index + 1}`, title, MARGIN + COLUMN * number, 50, 108, 52)
        continue
      }
      const y = 330 - 125 * number
      addField(`${role}.signature`, title, MARGIN, y, 190, 72)
      addField(`${role}.name`, 'Name', 244, y + 44, 140, 16)
      addField(`${role}.date`, 'Date', 244, y, 140, 16)
    }
  }
  return pdf.save()
}

/** Nobody trusts this key, so a reader says that the signature is intact and its issuer unknown. */
function throwawayKey(): Uint8Array {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const key = forge.pki.privateKeyFromPem(privateKey.export({ type: 'pkcs1', format: 'pem' }) as string)
  const certificate = forge.pki.createCertificate()
  const name = [{ name: 'commonName', value: 'Example agency' }]
  certificate.publicKey = forge.pki.setRsaPublicKey(key.n, key.e)
  certificate.serialNumber = '01'
  certificate.validity.notAfter = new Date(Date.now() + 365 * 86_400_000)
  certificate.setSubject(name)
  certificate.setIssuer(name)
  certificate.sign(key, forge.md.sha256.create())
  return Buffer.from(forge.asn1.toDer(forge.pkcs12.toPkcs12Asn1(key, certificate, 'throwaway')).getBytes(), 'binary')
}

export async function blankLease(): Promise<Uint8Array> {
  const pdf = await PDF.load(await write())
  const { bytes } = await pdf.sign({ signer: await P12Signer.create(throwawayKey(), 'throwaway') })
  return bytes
}
