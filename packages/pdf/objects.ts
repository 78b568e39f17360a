import { PDFArray, PDFDict, PDFName, PDFNumber, type PDFObject } from '@cantoo/pdf-lib'

// These read a PDF's objects as viewers do: an entry of the wrong type counts as missing.

/** An entry's value, with a reference followed. */
export function entryOf(dict: PDFDict | undefined, key: string): PDFObject | undefined {
  return dict?.lookup(PDFName.of(key))
}

/** An entry that is a dictionary. */
export function dictOf(dict: PDFDict | undefined, key: string): PDFDict | undefined {
  const entry = entryOf(dict, key)
  return entry instanceof PDFDict ? entry : undefined
}

/** An entry that is a number. */
export function numberOf(dict: PDFDict | undefined, key: string): number | undefined {
  const entry = entryOf(dict, key)
  return entry instanceof PDFNumber ? entry.asNumber() : undefined
}

/** The items of an entry that is an array, with references followed. */
export function itemsOf(dict: PDFDict | undefined, key: string): (PDFObject | undefined)[] {
  const entry = entryOf(dict, key)
  return entry instanceof PDFArray ? entry.asArray().map((_, index) => entry.lookup(index)) : []
}

/** The numbers in an entry that is an array. */
export function numbersOf(dict: PDFDict | undefined, key: string): number[] {
  return itemsOf(dict, key).flatMap((item) => (item instanceof PDFNumber ? [item.asNumber()] : []))
}

/** The nearest of a page or field and its ancestors that has an entry. */
export function holderOf(dict: PDFDict, key: string): PDFDict | undefined {
  const seen = new Set<PDFDict>()
  let node: PDFDict | undefined = dict
  while (node && !seen.has(node)) {
    if (entryOf(node, key)) return node
    seen.add(node)
    node = dictOf(node, 'Parent')
  }
  return undefined
}
