import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"
import { Audit } from "../src/soak/audit.ts"
import { trendsOf } from "../src/soak/flatness.ts"
import { numbered } from "../src/soak/numbered.ts"

test("a short soak loses nothing that it does not count, and doubles and tears nothing", () => {
  const program = fileURLToPath(new URL("../dist/soak.js", import.meta.url))
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [program, "--seconds=6", "--seed=1"],
    {
      encoding: "utf8",
    },
  )
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" })
  expect(stdout).toMatch(/rotating file: [\d,]{5,} records arrived, 0 counted as dropped/)
})

const line = (seq, changed = {}) =>
  JSON.stringify({ ...numbered(7, seq), msg: "numbered", ...changed })
const drops = (dropped) => JSON.stringify({ name: "log-shout", dropped })

function faultsOf(lines, { cut = false, mayDrop = true } = {}) {
  const audit = new Audit("out", { mayDrop })
  for (const text of lines) audit.take(text)
  return audit.close([{ source: 7, count: 3, cut }]).join("\n")
}

test("the audit accepts counted drops, and one more record from a source that was killed", () => {
  expect(faultsOf([line(0), drops(1), line(2)])).toBe("")
  expect(faultsOf([line(0), line(1), line(2), line(3)], { cut: true })).toBe("")
})

test.each([
  ["lost", [line(0), line(2)], {}, /1 records are missing, and 0 were counted/],
  ["lost at a kill", [line(0), line(1)], { cut: true }, /1 records are missing/],
  ["dropped where none may be", [line(0), drops(1), line(2)], { mayDrop: false }, /missing/],
  ["counted and yet written", [line(0), drops(1), line(1), line(2)], {}, /1 were counted/],
  ["doubled", [line(0), line(1), line(1), line(2)], {}, /doubled or late/],
  ["late", [line(0), line(2), line(1)], {}, /doubled or late/],
  ["torn", [line(0), line(1).slice(0, 20), line(2)], {}, /torn/],
  ["altered", [line(0), line(1, { text: "other" }), line(2)], {}, /torn/],
  ["invented", [line(0), line(1), line(3)], {}, /never logged record 3/],
])("the audit finds a record that is %s", (_, lines, options, complaint) => {
  expect(faultsOf(lines, options)).toMatch(complaint)
})

test("a steady leak is growth, while warming up and a spike are not", () => {
  const laps = Array.from({ length: 30 }, (_, lap) => ({
    seconds: lap,
    residentMB: 100 + 20 * Math.min(lap, 9),
    heapMB: lap === 28 ? 50 : 10,
    actors: 5,
    threads: 20 + lap,
  }))
  const growing = trendsOf(laps).filter(({ isFlat }) => !isFlat)
  expect(growing.map(({ gauge }) => gauge)).toEqual(["threads"])
})
