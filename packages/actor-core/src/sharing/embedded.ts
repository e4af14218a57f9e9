import { Module } from "node:module"
import { compileFunction } from "node:vm"
import type { Texts } from "../thread-init.ts"

/** Filled in by the package's entry, before any user code can run. */
export const embedded: { texts: Texts; exports: object } = {
  texts: { runtime: "", analyser: "" },
  exports: {},
}

/** The texts for a new thread. Few threads need the analyser, so it is shared instead of copied. */
export function textsForChild(): Texts {
  const { runtime, analyser } = embedded.texts
  if (typeof analyser === "string") {
    const shared = new SharedArrayBuffer(Buffer.byteLength(analyser))
    Buffer.from(shared).write(analyser)
    embedded.texts = { runtime, analyser: shared }
  }
  return embedded.texts
}

export function analyserText(): string {
  const { analyser } = embedded.texts
  return typeof analyser === "string" ? analyser : Buffer.from(analyser).toString()
}

/** Evaluates a CommonJS text that has no file, and gives its exports. */
export function evaluate(source: string, filename: string): unknown {
  const module = { exports: {} }
  const requireBuiltIn = Module.createRequire(process.execPath)
  const require = (id: string): unknown =>
    id === "@log-shout/actor-core" ? embedded.exports : requireBuiltIn(id)
  const run = compileFunction(source, ["module", "exports", "require"], { filename })
  run(module, module.exports, require)
  return module.exports
}
