// Everything that the Effect entry uses of the runtime. That entry is a separate bundle, so build.mjs
// replaces this file there with the same names from the thread's one runtime. The other files in
// this folder may import only types from the layers below.

export { FIBER_CONTEXT } from "../actor/returned-effect.ts"
export { spawnAt } from "../actor/spawn.ts"
export { actorOptionNames, spawnOptionNames } from "../actor/spawn-options.ts"
export { contextVariable } from "../context.ts"
export { ActorError, checkDuration, checkOptions } from "../errors.ts"
export { checkItems } from "../patterns/pool/map.ts"
export { poolOptionNames, taskOptionNames } from "../patterns/pool/options.ts"
export { Pool } from "../patterns/pool/pool.ts"
export { superviseAt, superviseOptionNames } from "../patterns/supervise.ts"
export { wrapAt, wrapOptionNames } from "../patterns/wrap/wrap.ts"
export { selectWith } from "../port/select.ts"
export { watchLimits } from "../port/wait.ts"
export { callSite } from "../sharing/call-site.ts"
export { sendableBody } from "../sharing/sendable-code.ts"
export { BestEffort } from "../transport/codec/refusal.ts"
export { knownOptions } from "../warnings.ts"
