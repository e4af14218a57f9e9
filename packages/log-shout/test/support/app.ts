import { readdirSync, readFileSync } from "node:fs"
import { gunzipSync } from "node:zlib"
import { firstGap, jsonLines, project } from "./child.ts"

/** What the programs of these tests have in scope. */
export const prelude = `
import * as fs from "node:fs"
import { Actor, Port, shareModule, spawn } from "@log-shout/actor-core"
import { configure, flush, getLogger, readMemory, reopen, shutdown, stats } from "log-shout"

/** Logs records numbered from \`from\` up to \`to\`. */
const count = (logger, from, to, fields) => {
  for (let n = from; n < to; n++) logger.info("record", { n, ...fields })
}
const report = (value) => fs.writeFileSync("report.json", JSON.stringify(value))
const failure = (promise) => promise.then(() => null, ({ handler, message }) => ({ handler, message }))
const until = async (condition) => {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 2))
}
const blockUntil = (condition) => {
  while (!condition()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
}
const text = (path) => (fs.existsSync(path) ? fs.readFileSync(path, "utf8") : "")
`

/** A configuration in which every logger goes to all of `handlers`, as json. */
export const to = (handlers: Record<string, object>, rest: object = {}) => ({
  defaultFormat: "json",
  defaultHandlers: Object.keys(handlers),
  extraHandlers: handlers,
  ...rest,
})

export const file = (path = "app.log", rest: object = {}) => ({ type: "file", path, ...rest })

/** A project with this configuration file and this main program. */
export function app(config: object, main: string, files = {}, packages: string[] = []) {
  const base = project(
    { "log_shout.yml": JSON.stringify(config), "main.mjs": prelude + main, ...files },
    packages,
  )
  const archives = (name = "app.log") =>
    readdirSync(base.dir)
      .filter((entry) => entry.startsWith(`${name}.0`))
      .sort()
  const unpack = (name: string) =>
    name.endsWith(".gz") ? gunzipSync(readFileSync(base.path(name))).toString() : base.read(name)
  return {
    ...base,
    /** What the program passed to `report`. */
    report: () => JSON.parse(base.read("report.json")),
    archives,
    unpack,
    /** The records of a rotating file, oldest first. */
    history: (name = "app.log") =>
      [...archives(name), name].flatMap((one) => jsonLines(unpack(one))),
  }
}

export const clean = { code: 0, signal: null, stderr: "" }

type Numbered = { n?: number; [key: string]: unknown }

export const numbers = (records: Numbered[]) => records.flatMap(({ n }) => n ?? [])

/** Where the numbered records first depart from 0 up to `count`, if they do. */
export const gapIn = (records: Numbered[], count: number) => firstGap(numbers(records), count)

/** The records for each value of a field. */
export function groupBy(records: Numbered[], key: string) {
  const groups = new Map<unknown, Numbered[]>()
  for (const record of records) {
    if (!groups.has(record[key])) groups.set(record[key], [])
    groups.get(record[key])?.push(record)
  }
  return groups
}

/** How many drops the logger's own records own up to. */
export const announcedDrops = (records: Numbered[]) =>
  records.reduce((sum, { name, dropped }) => sum + (name === "log-shout" ? Number(dropped) : 0), 0)
