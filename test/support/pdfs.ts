import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createSignature, SignatureError, type SignatureInput } from 'paraph/core'
import { stampPdf, type PdfPlacement } from 'paraph/pdf'
import { toImage } from 'paraph/server'
import { expect } from 'vitest'
import { line } from './generated.js'
import { overlap } from './overlap.js'
import { rasterOf } from './raster.js'

/** An L, which no turn or mirror leaves the same. */
export const letter = (penColor = 'black') =>
  createSignature(
    { width: 300, height: 150, strokes: [line(20, 20, 20, 100, 20), line(20, 100, 200, 100, 40)] },
    { penColor, minWidth: 12, maxWidth: 12 },
  )
export const INK = letter()
export const BOX = { page: 1, x: 30, y: 50, width: 160, height: 80 }

/** A one-page file written by hand, so that it can hold what no library would write. */
export function pdfOf({ page = '', pages = '', catalog = '', content = '', objects = [] as string[] } = {}) {
  const bodies = [
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    `<< /Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 300 400] ${pages} >>`,
    `<< /Type /Page /Parent 2 0 R /Contents 4 0 R ${page} >>`,
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    ...objects,
  ]
  let file = '%PDF-1.7\n'
  let table = `xref\n0 ${bodies.length + 1}\n0000000000 65535 f \n`
  for (const [index, text] of bodies.entries()) {
    table += `${`${file.length}`.padStart(10, '0')} 00000 n \n`
    file += `${index + 1} 0 obj\n${text}\nendobj\n`
  }
  const trailer = `trailer\n<< /Root 1 0 R /Size ${bodies.length + 1} >>\nstartxref\n${file.length}\n%%EOF\n`
  return Buffer.from(file + table + trailer, 'latin1')
}

/** The box on a page as poppler shows it, at 2 px to a point. */
export function print(input: Uint8Array, { page, x, y, width, height } = BOX) {
  const crop = Object.entries({ x, y, W: width, H: height }).flatMap(([name, size]) => [`-${name}`, `${size * 2}`])
  const options = ['-png', '-singlefile', '-cropbox', '-r', '144', '-f', `${page}`, ...crop, '-']
  return rasterOf(execFileSync('pdftoppm', options, { input }))
}

export async function expectInk(pdf: Uint8Array, value: SignatureInput = INK, box = BOX) {
  const expected = await rasterOf(await toImage(value, { width: box.width * 2, height: box.height * 2 }))
  expect(overlap(await print(pdf, box), expected)).toBeGreaterThan(0.85)
}

export const pixel = ({ data, width }: { data: Uint8ClampedArray; width: number }, x: number, y: number) => [
  ...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3),
]
export const imagesIn = (input: Uint8Array) =>
  execFileSync('pdfimages', ['-list', '-'], { input })
    .toString()
    .split('\n')
    .filter((row) => / image /.test(row))

export async function expectRefusal(
  pdf: Uint8Array,
  value: SignatureInput,
  where: PdfPlacement,
  code: string,
  text: RegExp,
) {
  const error = await stampPdf(pdf, value, where).catch((reason) => reason)
  expect(error).toBeInstanceOf(SignatureError)
  expect(error).toMatchObject({ code, message: expect.stringMatching(text) })
}

export const fixture = (name: string) => readFileSync(new URL(`../fixtures/pdfs/${name}.pdf`, import.meta.url))

/** What a program prints of a file. `FILE` among its arguments stands for the file. */
export function ask(pdf: Uint8Array, program: string, ...args: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'paraph-pdf-'))
  try {
    const file = join(folder, 'file.pdf')
    writeFileSync(file, pdf)
    const named = args.map((arg) => (arg === 'FILE' ? file : arg))
    const { stdout, status, error } = spawnSync(program, named, { maxBuffer: 1e8 })
    if (error) throw error
    return { bytes: stdout, text: stdout.toString(), status }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export const textOf = (pdf: Uint8Array) => ask(pdf, 'pdftotext', 'FILE', '-').text
export const validSignaturesIn = (pdf: Uint8Array) =>
  ask(pdf, 'pdfsig', '-nocert', 'FILE').text.split('Signature is Valid').length - 1
