type Color = ArrayLike<number>

function luminance(color: Color) {
  const [red, green, blue] = [0, 1, 2].map((channel) => {
    const level = color[channel] / 255
    return level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** WCAG's contrast ratio, from 1 to 21. It asks for 3 in a graphic. */
export function contrast(one: Color, other: Color) {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05]
  return Math.max(a / b, b / a)
}

export function pixelAt({ data, width }: { data: Uint8ClampedArray; width: number }, x: number, y: number): Color {
  const start = 4 * (Math.floor(y) * width + Math.floor(x))
  return data.slice(start, start + 3)
}
