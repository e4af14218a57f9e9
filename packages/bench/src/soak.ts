import { randomInt } from "node:crypto"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { parseArgs } from "node:util"
import { nodeAt, positive, runCommand } from "./command.ts"
import { digits } from "./report/tables.ts"
import { type Findings, soak } from "./soak/auditor.ts"
import { gauges, LEAST_LAPS, trendsOf } from "./soak/flatness.ts"
import type { Vitals } from "./soak/reports.ts"

const USAGE = `npm run soak -- [options]

  --seconds N   start no lap after this long (180)
  --seed N      repeat the plan of an earlier run (a new one)
  --node PATH   the Node binary to test`

const LINES_OF_VITALS = 20

const inColumns = (cells: readonly string[]): string =>
  cells.map((cell) => cell.padStart(12)).join("")

/** Prints the headings, and gives a function that prints some of the laps under them. */
function vitalsPrinter(seconds: number): (vitals: Vitals) => void {
  const columns = ["seconds", ...gauges] as const
  console.log(inColumns(columns))
  let due = 0
  return (vitals) => {
    if (vitals.seconds < due) return
    due += seconds / LINES_OF_VITALS
    console.log(inColumns(columns.map((name) => (vitals[name] ? digits(vitals[name]) : ""))))
  }
}

/** Prints the findings, and gives all that is wrong. */
function conclude({ audits, laps, deeds, faults }: Findings): string[] {
  const done = [...deeds].map(([deed, times]) => `${digits(times)} ${deed}`)
  console.log(`\n${laps.length} laps: ${done.join(", ")}.`)
  for (const { name, arrived, announced } of audits) {
    console.log(
      `${name}: ${digits(arrived)} records arrived, ${digits(announced)} counted as dropped`,
    )
  }
  const trends = trendsOf(laps)
  if (trends.length === 0) console.log(`Flatness is not judged: that takes ${LEAST_LAPS} laps.`)
  for (const { gauge, middle, last, isFlat } of trends) {
    console.log(`${gauge}: ${digits(middle)}, then ${digits(last)}: ${isFlat ? "flat" : "growing"}`)
  }
  return [...faults, ...trends.filter(({ isFlat }) => !isFlat).map(({ gauge }) => `${gauge} grows`)]
}

await runCommand(async () => {
  const { values } = parseArgs({
    options: {
      seconds: { type: "string", default: "180" },
      seed: { type: "string", default: String(randomInt(1, 1_000_000)) },
      node: { type: "string", default: process.execPath },
      help: { type: "boolean" },
    },
  })
  if (values.help) return console.log(USAGE)
  const seconds = positive("--seconds", values.seconds)
  const seed = positive("--seed", values.seed)
  const folder = mkdtempSync(join(tmpdir(), "log-shout-soak-"))
  console.log(`Soaking for ${seconds} s with --seed ${seed}\n`)
  const plan = { node: nodeAt(values.node), seed, seconds, folder }
  const faults = conclude(await soak(plan, vitalsPrinter(seconds)))
  if (faults.length > 0) {
    throw new Error(`\n${faults.join("\n")}\n\nThe soak failed. Its files are in ${folder}.`)
  }
  rmSync(folder, { recursive: true })
  console.log("\nThe soak passed.")
})
