import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { onTestFinished } from "vitest"
import { until } from "./processes.ts"

/** The path of a file that does not exist yet, and is removed after the test. */
export function scratchFile(): string {
  const folder = mkdtempSync(join(tmpdir(), "cluster-"))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return join(folder, "file")
}

export function linesOf(file: string): string[] {
  return existsSync(file) ? readFileSync(file, "utf8").split("\n").filter(Boolean) : []
}

/** A point in a method of fixtures/entities.mjs at which it waits until the test opens it. */
export function gate() {
  const path = scratchFile()
  const arrivals = () => linesOf(`${path}.reached`).map(Number)
  return {
    path,
    /** The process id of each run that has come to the gate. */
    arrivals,
    reached: (times = 1) => until(() => arrivals().length >= times, 5),
    open: () => writeFileSync(`${path}.open`, ""),
  }
}
