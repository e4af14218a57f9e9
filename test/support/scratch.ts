import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll } from "vitest"
import { root } from "./run.ts"

// Inside the integration package, a block can import our packages and every framework that we test.
const cache = join(root, "packages/integration/.cache")
mkdirSync(cache, { recursive: true })

/** A folder for the manual's code blocks, which is removed after the tests of the importing file. */
export const scratch = mkdtempSync(join(cache, "manual-"))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

/** Gives each block a folder of its own, named after its page and line. */
export function save({ place, code }: { place: string; code: string }, name: string) {
  const folder = join(scratch, place.replace(/\W/g, "_"))
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, name), code)
  return folder
}
