// Programs that were written against 0.1.0 still compile, and still do what they did.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { exportsOf, packages } from "../../scripts/declarations.mjs"
import {
  checkConfiguration,
  expectToTypeCheck,
  isConfiguration,
  runBlock,
} from "../support/blocks.ts"
import { blocksOf } from "../support/manual.ts"
import { mask } from "./mask.ts"

const blocks = blocksOf("test/compatibility/0.1.0/manual.md")
const programs = blocks
  .map((block, at) => ({
    ...block,
    output: blocks[at + 1]?.kind === "output" && blocks[at + 1].code,
  }))
  .filter(({ kind }) => kind === "ts run")

test("every name that 0.1.0 exported is still exported, and a value is still a value", () => {
  const released = JSON.parse(readFileSync(join(import.meta.dirname, "0.1.0/exports.json"), "utf8"))
  const files = Object.assign({}, ...packages.map(({ entries }) => entries))
  for (const [entry, { values, types }] of Object.entries(released)) {
    const now = exportsOf(files[entry])
    const names = (exported) => exported.map(({ name }) => name)
    expect(names(now)).toEqual(expect.arrayContaining(types))
    expect(names(now.filter(({ isType }) => !isType))).toEqual(expect.arrayContaining(values))
  }
})

test("every program in the manual of 0.1.0 type-checks", () => expectToTypeCheck(blocks))

test.each(programs)("the program at $place runs as it did", async (program) => {
  // No order is promised between the lines of console.log and those of a logger.
  const linesOf = (text) => text.split("\n").sort()
  const printed = mask(await runBlock(program))
  if (program.output) expect(linesOf(printed)).toEqual(linesOf(program.output))
})

test.each(blocks.filter(isConfiguration))("the configuration at $place is valid", async (block) => {
  expect(await checkConfiguration(block)).toContain("is valid")
})
