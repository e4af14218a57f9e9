import { join, resolve } from "node:path"
import { parseArgs } from "node:util"
import { nodeAt, positive, root, runCommand } from "./command.ts"
import { againstBaseline } from "./harness/baseline.ts"
import { judge, type Verdict } from "./harness/judge.ts"
import { loadResults, saveRow, settingOf } from "./harness/results.ts"
import { runRounds, type Schedule } from "./harness/rounds.ts"
import { type Conditions, runOnce } from "./harness/run.ts"
import { publish } from "./report/publish.ts"
import { asColumns, DETAIL_HEADINGS, detailsOf, verdictTable } from "./report/tables.ts"
import { rows, rowsNamed } from "./rows/all.ts"
import { namesOf, type Row } from "./rows/row.ts"

const USAGE = `npm run bench -- [rows] [options]

  --rounds N       rounds of each row (5)
  --thorough       run every contender in every round, however slow
  --scale X        multiply every count, for a quick trial that is not saved
  --only NAME      run this contender alone, unsaved; can be repeated
  --node PATH      the Node binary that the contenders run on
  --pin            keep every contender on one CPU
  --baseline PATH  compare with another built checkout, in place of the peers; not saved
  --profile NAME   write a CPU profile of each thread of this contender
  --publish        run nothing; write the saved results into the docs

Rows: logging, actors, ${rows.map(({ name }) => name).join(", ")}`

const saved = join(root, ".cache/bench")

function compare(
  chosen: readonly Row[],
  conditions: Conditions,
  schedule: Schedule,
  save: boolean,
) {
  const setting = settingOf(conditions)
  console.log(`Node ${setting.node}; ${setting.hardware}`)
  if (!save) console.log(`A trial at scale ${conditions.scale}, which is not saved.`)
  const verdicts: Verdict[] = []
  for (const row of chosen) {
    console.log(`\n${row.title}`)
    try {
      const samples = runRounds(row, conditions, schedule)
      if (save) saveRow(saved, setting, row.name, samples)
      console.log(asColumns([DETAIL_HEADINGS, ...detailsOf(row, samples)]))
      verdicts.push(...judge(row, samples))
    } catch (error) {
      console.error(`${row.name}: ${(error as Error).message}`)
      process.exitCode = 1
    }
  }
  if (verdicts.length > 0) console.log(`\n${asColumns(verdictTable(verdicts))}`)
}

function profile(chosen: readonly Row[], conditions: Conditions): void {
  for (const row of chosen) {
    const folder = join(saved, "profiles", `${row.name}-${Date.now()}`)
    const nodeFlags = ["--cpu-prof", `--cpu-prof-dir=${folder}`]
    for (const contender of row.contenders) runOnce(row, contender, { ...conditions, nodeFlags })
    console.log(`Profiles of ${row.name}: ${folder}`)
  }
}

function narrow(chosen: readonly Row[], names: readonly string[]): Row[] {
  const known = new Set(chosen.flatMap((row) => namesOf(row.contenders)))
  const unknown = names.find((name) => !known.has(name))
  if (unknown !== undefined) {
    throw new Error(`No contender is named ${unknown}. Choose from: ${[...known].join("; ")}.`)
  }
  return chosen
    .map((row) => ({
      ...row,
      contenders: row.contenders.filter(({ name }) => names.includes(name)),
      goals: row.goals.map((goal) => ({ subject: row.contenders[0]?.name ?? "", ...goal })),
    }))
    .filter((row) => row.contenders.length > 0)
}

await runCommand(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: "string", default: "5" },
      thorough: { type: "boolean", default: false },
      scale: { type: "string", default: "1" },
      only: { type: "string", multiple: true },
      node: { type: "string", default: process.execPath },
      pin: { type: "boolean", default: false },
      baseline: { type: "string" },
      profile: { type: "string" },
      publish: { type: "boolean" },
      help: { type: "boolean" },
    },
  })
  if (values.help) return console.log(USAGE)
  if (values.publish) return publish(root, loadResults(saved))
  const chosen = rowsNamed(positionals)
  const scale = positive("--scale", values.scale)
  const conditions = { node: nodeAt(values.node), scale, pinned: values.pin }
  if (values.profile) return profile(narrow(chosen, [values.profile]), conditions)
  const schedule = { rounds: positive("--rounds", values.rounds), thorough: values.thorough }
  if (values.baseline)
    compare(againstBaseline(chosen, resolve(root, values.baseline)), conditions, schedule, false)
  else if (values.only) compare(narrow(chosen, values.only), conditions, schedule, false)
  else compare(chosen, conditions, schedule, scale === 1)
})
