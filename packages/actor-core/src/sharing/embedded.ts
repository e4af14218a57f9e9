import { createRequire } from "node:module"
import { compileFunction } from "node:vm"

/** The texts that the build embeds. Each thread hands them on to the threads it starts. */
export interface Texts {
  /** This whole package. */
  readonly runtime: string
  /** The JavaScript parser and scope analyser, evaluated only by a thread that needs them. */
  readonly analyser: string
}

/** Filled in by the package's entry, before any user code can run. */
export const embedded: { texts: Texts; exports: object } = {
  texts: { runtime: "", analyser: "" },
  exports: {},
}

/** Evaluates a CommonJS text that has no file, and gives its exports. */
export function evaluate(source: string, filename: string): unknown {
  const module = { exports: {} }
  const requireBuiltIn = createRequire(process.execPath)
  const require = (id: string): unknown =>
    id === "@log-shout/actor-core" ? embedded.exports : requireBuiltIn(id)
  const run = compileFunction(source, ["module", "exports", "require"], { filename })
  run(module, module.exports, require)
  return module.exports
}
