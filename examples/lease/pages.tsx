import { SignHere } from 'paraph'
import type { PdfField } from 'paraph/pdf'
import { AnnotationMode, getDocument, GlobalWorkerOptions, type PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { useEffect, useRef, useState, type ReactElement } from 'react'
import { kindOf } from './lease.js'

GlobalWorkerOptions.workerSrc = '/worker.js'
/** Pixels for each point, which keeps a page sharp on a phone. */
const SCALE = 3

interface PagesProps {
  places: PdfField[]
  readOnly?: boolean
}

function Page({ page, places, readOnly }: PagesProps & { page: PDFPageProxy }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null)
  const [text, setText] = useState('')
  useEffect(() => {
    page.render({
      canvas: canvas.current,
      viewport: page.getViewport({ scale: SCALE }),
      annotationMode: AnnotationMode.ENABLE,
    })
    page.getTextContent().then(({ items }) => setText(items.map((item) => ('str' in item ? item.str : '')).join(' ')))
  }, [page])

  const { width, height } = page.getViewport({ scale: 1 })
  const across = (points: number): string => `${(100 * points) / width}%`
  const down = (points: number): string => `${(100 * points) / height}%`
  return (
    <section className="page" aria-label={`Page ${page.pageNumber}`}>
      {/* A screen reader reads the text inside a canvas. */}
      <canvas ref={canvas} width={width * SCALE} height={height * SCALE}>
        {text}
      </canvas>
      {places.map(({ name, boxes: [box] }) => {
        if (box.page !== page.pageNumber) return null
        const kind = kindOf(name)
        const style = { left: across(box.x), top: down(box.y), width: across(box.width), height: down(box.height) }
        return (
          <div key={name} className="place" style={style}>
            <SignHere name={name} kind={kind} label={`Your ${kind}, page ${box.page}`} readOnly={readOnly} required />
          </div>
        )
      })}
    </section>
  )
}

/** The lease as it is now, with a place to sign over each of these fields. */
export function Pages(props: PagesProps): ReactElement {
  const [pages, setPages] = useState<PDFPageProxy[]>([])
  const [hasFailed, setFailed] = useState(false)
  useEffect(() => {
    const { promise } = getDocument('lease.pdf')
    promise
      .then((pdf) => Promise.all(Array.from({ length: pdf.numPages }, (_, index) => pdf.getPage(index + 1))))
      .then(setPages, () => setFailed(true))
  }, [])
  return (
    <div className="pages" aria-busy={!pages.length && !hasFailed}>
      {hasFailed && <p role="alert">The lease could not be loaded. Please reload the page.</p>}
      {pages.map((page) => (
        <Page key={page.pageNumber} page={page} {...props} />
      ))}
    </div>
  )
}
