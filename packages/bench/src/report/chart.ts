// A bar chart of how many times faster we are, as SVG.
import { digits } from "./tables.ts"

export interface Bar {
  readonly title: string
  readonly target: number
  /** One for each series, where it has run. */
  readonly ratios: readonly ({ readonly times: number; readonly peer: string } | undefined)[]
}

const WIDTH = 900
const LEFT = 340
/** Room for the label of the longest bar. */
const RIGHT = 190
const TOP = 64
const BAR = 14
const GAP = 12
const COLOURS = ["#2563eb", "#d97706", "#059669", "#7c3aed"]

function text(x: number, y: number, content: string, attributes = ""): string {
  const safe = content.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;")
  return `<text x="${x.toFixed(1)}" y="${y}"${attributes}>${safe}</text>`
}

function box(x: number, y: number, width: number, height: number, fill: string | undefined) {
  return `<rect x="${x.toFixed(1)}" y="${y}" width="${width.toFixed(1)}" height="${height}" fill="${fill}"/>`
}

export function drawChart(series: readonly string[], bars: readonly Bar[]): string {
  const band = series.length * BAR + GAP
  const height = TOP + bars.length * band + GAP
  const longest = Math.max(
    ...bars.flatMap(({ target, ratios }) => [target, ...ratios.map((one) => one?.times ?? 0)]),
  )
  const lengthOf = (times: number) => (times / longest) * (WIDTH - LEFT - RIGHT)

  const legend = series.flatMap((name, index) => [
    box(LEFT + index * 90, 37, 10, 10, COLOURS[index % COLOURS.length]),
    text(LEFT + index * 90 + 15, 46, name),
  ])
  const bands = bars.flatMap(({ title, target, ratios }, row) => {
    const top = TOP + row * band
    const drawn = ratios.flatMap((ratio, index) => {
      if (!ratio) return []
      const y = top + index * BAR
      const labelAt = LEFT + lengthOf(Math.max(ratio.times, target)) + 6
      return [
        box(LEFT, y, lengthOf(ratio.times), BAR - 2, COLOURS[index % COLOURS.length]),
        text(labelAt, y + 10, `${digits(ratio.times)}x ${ratio.peer}`, ' font-size="11"'),
      ]
    })
    return [
      text(LEFT - 10, top + (band - GAP) / 2 + 3, title, ' text-anchor="end"'),
      ...drawn,
      box(LEFT + lengthOf(target) - 1, top - 2, 2, band - GAP + 2, "#111827"),
    ]
  })
  const heading = "Times faster than the peer's best mode. A black mark is the target."
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="sans-serif" font-size="12" fill="#111827">`,
    `<title>${heading}</title>`,
    box(0, 0, WIDTH, height, "#ffffff"),
    text(WIDTH / 2, 24, heading, ' font-size="14" font-weight="bold" text-anchor="middle"'),
    ...legend,
    ...bands,
    "</svg>\n",
  ].join("\n")
}
