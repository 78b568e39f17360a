const UNSAFE = /[^\p{L}\p{M}\p{N} ._@+=,'()-]/gu
/** Windows takes these for devices, whatever their ending. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i
/** With a row's number and an ending, this many of the longest letters still fit a file's name. */
const MAX_LETTERS = 56

/** A cell as a file's name, which cannot be a path, a hidden file or a device on any system. */
function safeName(cell: string): string {
  const name = [...cell.normalize().replace(UNSAFE, '_')].slice(0, MAX_LETTERS).join('')
  return name.replace(/^[. -]+|[. ]+$/g, '_').replace(DEVICE, '_$&')
}

/** Gives the function that names each row's file. It says whether an earlier row had taken the name that it wanted. */
export function createNamer(): (cell: string | undefined, row: number) => { name: string; wasTaken: boolean } {
  // In lower case, since many file systems do not tell the cases apart.
  const taken = new Set<string>()
  return (cell, row) => {
    const wanted = safeName(cell ?? '') || `row-${row}`
    let name = wanted
    while (taken.has(name.toLowerCase())) name += `-row-${row}`
    taken.add(name.toLowerCase())
    return { name, wasTaken: name !== wanted }
  }
}
