import { execFile } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { Pool } from "@log-shout/actor-core"
import { onTestFinished } from "vitest"

/** A concurrent test passes its own `onTestFinished`. */
export function makePool(options?, onFinished = onTestFinished) {
  const pool = new Pool(options)
  onFinished(() => pool.kill())
  return pool
}

/** A pool in whose threads fixtures/fragile.mjs loads in the way that `setMode` last chose. */
export function makeFragilePool(options, onFinished = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), "pool-"))
  const file = join(folder, "mode")
  onFinished(() => rmSync(folder, { recursive: true }))
  const pool = makePool({ ...options, env: { ...process.env, FRAGILE_MODE: file } }, onFinished)
  return { pool, setMode: (mode) => writeFileSync(file, mode) }
}

/** A word of shared memory that tasks block on until the test opens it. */
export function makeLatch() {
  const word = new Int32Array(new SharedArrayBuffer(4))
  const open = () => {
    Atomics.store(word, 0, 1)
    Atomics.notify(word, 0)
  }
  return { word, open }
}

export function runProgram(source: string, flags: string[] = []) {
  const program = `import * as core from "@log-shout/actor-core"\n${source}`
  return promisify(execFile)(process.execPath, [...flags, "--input-type=module", "-e", program], {
    cwd: import.meta.dirname,
  })
}

/** A task that blocks its thread until the latch opens. It first says so, if it has a port. */
export const blockOn = (_self, word, started?) => {
  started?.send("started")
  Atomics.wait(word, 0, 0)
  return "opened"
}

export const threadId = () => process.getBuiltinModule("node:worker_threads").threadId

export const range = (length) => Array.from({ length }, (_, index) => index)
