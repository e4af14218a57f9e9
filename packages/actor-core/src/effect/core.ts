// All that the Effect entry uses of the runtime. That entry is a bundle of its own, so build.mjs
// replaces this file there with the same names from the thread's one runtime. The other files in
// this folder may import only types from the layers below.

export { spawnAt } from "../actor/spawn.ts"
export { ActorError, checkDuration } from "../errors.ts"
export { Pool } from "../patterns/pool/pool.ts"
export { superviseAt } from "../patterns/supervise.ts"
export { wrapAt } from "../patterns/wrap/wrap.ts"
export { selectWith } from "../port/select.ts"
export { watchLimits } from "../port/wait.ts"
export { callSite } from "../sharing/call-site.ts"
export { sendableBody } from "../sharing/sendable-code.ts"
