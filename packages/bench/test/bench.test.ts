import { spawnSync } from "node:child_process"
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { afterAll, expect, test } from "vitest"
import { loadResults, saveRow } from "../src/harness/results.ts"
import { verifyFile } from "../src/harness/verify.ts"
import { publish } from "../src/report/publish.ts"
import { records } from "../src/work/records.ts"

const folder = mkdtempSync(join(tmpdir(), "bench-test-"))
afterAll(() => rmSync(folder, { recursive: true }))

const program = fileURLToPath(new URL("../dist/bench.js", import.meta.url))
const bench = (...args) => spawnSync(process.execPath, [program, ...args], { encoding: "utf8" })

test("a small trial runs loggers and actors beside their peers", () => {
  const { status, stdout, stderr } = bench("fan-out", "stub", "--scale=0.001", "--rounds=1")
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" })
  expect(stdout).toMatch(/three files +[\d.,]+ ms +pino .* 2x: (met|missed)/)
  expect(stdout).toMatch(/round trip +[\d.,]+ µs +comlink .* 4x: (met|missed)/)
})

test("an unknown row is refused, with the known ones", () => {
  const { status, stderr } = bench("mesage")
  expect(status).toBe(1)
  expect(stderr).toMatch(/No row is named mesage.* message, /)
})

const { message, fields } = records.fields
const line = (n, changed = {}) =>
  `${JSON.stringify({ ...fields(n), msg: message(n), ...changed })}\n`

function verify(...lines) {
  const file = join(folder, "out.log")
  writeFileSync(file, lines.join(""))
  verifyFile(file, { trial: "throughput", kind: "fields", count: 3 })
}

test.each([
  ["lost", [line(0), line(1)], /holds 2 of 3/],
  ["doubled", [line(0), line(1), line(1), line(2)], /out of place/],
  ["out of order", [line(0), line(2), line(1)], /out of place/],
  ["torn", [line(0), `${line(1).slice(0, 20)}\n`, line(2)], /torn/],
  ["cut short", [line(0), line(1), line(2).slice(0, 20)], /middle of a line/],
  ["altered", [line(0, { status: 418 }), line(1), line(2)], /418/],
])("verification fails for a record that is %s", (_, lines, complaint) => {
  verify(line(0), line(1), line(2))
  expect(() => verify(...lines)).toThrow(complaint)
})

test("publishing judges the medians of saved rows against the best peer", () => {
  const times = (...all) => all.map((time) => ({ time }))
  const setting = { node: "20.1.0", pinned: false, hardware: "an abacus" }
  const save = (row, ours) =>
    saveRow(folder, setting, row, {
      "log-shout": ours,
      "pino sync": times(900),
      "pino worker": times(400, 380, 410),
    })
  save("message", times(500))
  save("fields", times(200))
  save("message", times(90, 100, 300))
  save("errors", times(800))
  mkdirSync(join(folder, "docs"))
  writeFileSync(join(folder, "README.md"), "<!-- bench:headline --><!-- /bench -->")
  writeFileSync(join(folder, "docs/performance.md"), "a\n<!-- bench:table -->old<!-- /bench -->\nz")

  publish(folder, loadResults(folder))

  const read = (name) => readFileSync(join(folder, name), "utf8")
  const page = read("docs/performance.md")
  expect(page).toContain("| A record with only a message | pino | 4x | 3x |")
  expect(page).toContain("| A record of five fields | pino | **2x** | 3.3x |")
  expect(page).toMatch(/^a\n[^]*an abacus\. The run met 1 of 3 targets[^]*\nz$/)
  expect(read("README.md")).toContain("| A record of five fields | pino | 2x |")
  expect(read("README.md")).toContain("| **Our worst row:** A record with an error | pino | 0.5x |")
  expect(read("docs/performance/chart.svg")).toContain(">0.5x<")
  expect(JSON.parse(read("docs/performance/results.json")).results).toContainEqual({
    ...setting,
    row: "message",
    contender: "log-shout",
    samples: times(90, 100, 300),
  })
})
