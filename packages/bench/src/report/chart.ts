// A bar chart of the ratios, as SVG. The scale is logarithmic, so that twice as fast and half as fast
// are bars of one length on either side of the peer's line.
import type { Comparison } from "./comparisons.ts"
import { times } from "./tables.ts"

const WIDTH = 980
const LEFT = 500
const RIGHT = 60
const TOP = 84
const BAR = 10
const GAP = 8
/** The ratios at which a grid line stands. A bar ends at the first or the last of them. */
const TICKS = [0.125, 0.25, 0.5, 1, 2, 4] as const
const COLOURS = ["#2563eb", "#d97706", "#059669", "#7c3aed"]
const INK = "#111827"

function xOf(ratio: number): number {
  const [low, high] = [Math.min(...TICKS), Math.max(...TICKS)]
  const share = Math.log(Math.min(high, Math.max(low, ratio)) / low) / Math.log(high / low)
  return LEFT + share * (WIDTH - LEFT - RIGHT)
}

function text(x: number, y: number, content: string, attributes = ""): string {
  const safe = content.replaceAll("`", "").replaceAll("&", "&amp;").replaceAll("<", "&lt;")
  return `<text x="${x.toFixed(1)}" y="${y}"${attributes}>${safe}</text>`
}

function box(x: number, y: number, width: number, height: number, fill: string | undefined) {
  return `<rect x="${x.toFixed(1)}" y="${y}" width="${width.toFixed(1)}" height="${height}" fill="${fill}"/>`
}

function drawBand({ title, peer, target, outcomes }: Comparison, top: number): string[] {
  const height = outcomes.length * BAR
  const bars = outcomes.flatMap((outcome, index) => {
    if (outcome?.ratio === undefined) return []
    const y = top + index * BAR
    const [end, level] = [xOf(outcome.ratio), xOf(1)]
    const colour = COLOURS[index % COLOURS.length]
    return [
      box(Math.min(end, level), y, Math.abs(end - level), BAR - 1, colour),
      // The figures have a column of their own. Beside a target's mark, they would seem to be its value.
      text(WIDTH - RIGHT + 12, y + 8, times(outcome.ratio), ` font-size="10" fill="${colour}"`),
    ]
  })
  return [
    text(LEFT - 10, top + height / 2 + 3, `${title} · ${peer}`, ' text-anchor="end"'),
    ...bars,
    ...(target === undefined ? [] : [box(xOf(target) - 1, top - 2, 2, height + 3, INK)]),
  ]
}

export function drawChart(series: readonly string[], comparisons: readonly Comparison[]): string {
  const band = series.length * BAR + GAP
  const height = TOP + comparisons.length * band + GAP
  const legend = series.flatMap((name, index) => [
    box(LEFT + index * 90, 37, 10, 10, COLOURS[index % COLOURS.length]),
    text(LEFT + index * 90 + 15, 46, name),
  ])
  const grid = TICKS.flatMap((tick) => [
    box(xOf(tick), TOP - 8, 1, height - TOP, tick === 1 ? "#6b7280" : "#e5e7eb"),
    text(xOf(tick), TOP - 13, tick === 1 ? "the peer" : times(tick), ' text-anchor="middle"'),
  ])
  const heading = "Our speed as a multiple of the peer's best mode. A black mark is the target."
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="sans-serif" font-size="12" fill="${INK}">`,
    `<title>${heading}</title>`,
    box(0, 0, WIDTH, height, "#ffffff"),
    text(WIDTH / 2, 24, heading, ' font-size="14" font-weight="bold" text-anchor="middle"'),
    ...legend,
    ...grid,
    ...comparisons.flatMap((comparison, index) => drawBand(comparison, TOP + index * band)),
    "</svg>\n",
  ].join("\n")
}
