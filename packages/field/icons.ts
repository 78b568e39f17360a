/** Lines on a grid of 20 by 20, as SVG path data. */
export const ICONS = {
  draw: 'M2 15.500C4 11 6 4.5 7.5 4.500S7.5 15 9 15s2.5-5 3.8-5-.2 4 1.7 4c1.2 0 2.2-.8 3.5-1.5',
  type: 'M4.5 6.500V4h11v2.500M10 4v12m-2.5 0h5',
  undo: 'M7.5 4 4 7.5 7.5 11M4 7.500h7.750a4.25 4.25 0 0 1 0 8.500H8.5',
  redo: 'M12.5 4 16 7.5 12.5 11M16 7.500H8.250a4.25 4.25 0 0 0 0 8.500h3.25',
  clear: 'M3.5 5.500h13M8 5.500V3h4v2.500m-6.8 0L6 17h8l.8-11.5',
} as const

/** The attributes of the `<svg>` around such a path. It takes the colour of the text. */
export const ICON_FRAME = {
  viewBox: '0 0 20 20',
  width: '18',
  height: '18',
  fill: 'none',
  stroke: 'currentColor',
} as const
export const ICON_LINE = { strokeWidth: '1.5', strokeLinecap: 'round', strokeLinejoin: 'round' } as const
