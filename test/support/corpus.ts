import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Capture } from 'paraph/core'

/** The folder of SVC2004 traces. They have no licence, so they are read from outside the project. */
export const corpusFolder: string = resolve(process.env.PARAPH_DATA ?? '../shared/data')

export interface Trace extends Capture {
  id: string
}

/** The traces in one file, or none when the folder is absent. */
export function readCorpus(name: 'tablet' | 'pressure'): Trace[] {
  const file = resolve(corpusFolder, `svc2004-${name}.jsonl`)
  if (!existsSync(file)) return []
  return readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => {
      const { id, strokes } = JSON.parse(line) as { id: string; strokes: number[][][] }
      const samples = strokes.map((points) =>
        points.map(([x, y, t, pressure]) => (pressure === undefined ? { x, y, t } : { x, y, t, pressure })),
      )
      return { id, width: 512, height: 256, strokes: samples }
    })
}

/** Whether a tablet trace is by a writer that the codec was not fitted on. */
export function isHeldOut({ id }: Trace): boolean {
  return Number(/U(\d+)/i.exec(id)![1]) > 10
}
