// What users stored with 0.1.0 still opens. That release wrote the files in 0.1.0/ itself.
import { cpSync, mkdtempSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { gunzipSync } from "node:zlib"
import { expect, test } from "vitest"
import { scratch } from "../support/blocks.ts"
import { succeed } from "../support/run.ts"
import { mask } from "./mask.ts"

const released = join(import.meta.dirname, "0.1.0")

async function runInCopy(...args) {
  const folder = mkdtempSync(join(scratch, "0.1.0-"))
  cpSync(released, folder, { recursive: true })
  await succeed(folder, [process.execPath, ...args])
  return folder
}

test("a configuration with every key of 0.1.0 gives the text and json lines that 0.1.0 gave", async () => {
  const folder = await runInCopy("records.mjs")
  for (const name of ["records.text", "records.json-lines"]) {
    const written = readFileSync(join(folder, "out", name), "utf8")
    expect(mask(written)).toBe(readFileSync(join(released, name), "utf8"))
  }
})

test("files and archives of 0.1.0 are continued in order, and count toward keep", async () => {
  const logs = join(await runInCopy("rotate.mjs", "60", "90"), "logs")
  for (const file of ["sized.text", "daily.text"]) {
    const archivesIn = (folder) =>
      readdirSync(folder)
        .filter((name) => name.startsWith(`${file}.`))
        .sort()
    const before = archivesIn(join(released, "logs"))
    const after = archivesIn(logs)
    expect(after).toHaveLength(4)
    expect(after).not.toContain(before[0])
    expect(after).toContain(before.at(-1))

    const numbers = [...after, file].flatMap((name) => {
      const bytes = readFileSync(join(logs, name))
      const text = String(name.endsWith(".gz") ? gunzipSync(bytes) : bytes)
      return [...text.matchAll(/Record (\d+)\n/g)].map(([, n]) => Number(n))
    })
    expect(numbers[0]).toBeLessThan(48)
    expect(numbers).toEqual(Array.from({ length: 90 - numbers[0] }, (_, at) => numbers[0] + at))
  }
})
