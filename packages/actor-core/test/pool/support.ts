import { execFile } from "node:child_process"
import { promisify } from "node:util"
import { Pool } from "@log-shout/actor-core"
import { onTestFinished } from "vitest"

export function makePool(options?) {
  const pool = new Pool(options)
  onTestFinished(() => pool.kill())
  return pool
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

export function runProgram(source: string) {
  const program = `import * as core from "@log-shout/actor-core"\n${source}`
  return promisify(execFile)(process.execPath, ["--input-type=module", "-e", program], {
    cwd: import.meta.dirname,
  })
}
