// A thread's first lines, which evaluate the runtime's text. Compiling that text is most of what an
// actor costs beyond a bare thread, so the first thread to end leaves its bytecode for the later ones.
import { INIT_KEY, threadInit } from "../thread-init.ts"

/** The first word is 0, then -1 while a thread writes, then the length of the bytes after it. */
const HEADER = 8
const MAX_BYTES = 4 * 2 ** 20

/** Valid as a script and as a module, since the thread inherits `--input-type`. */
export const BOOTSTRAP = `{
  const { getBuiltinModule: require } = process
  const init = require("node:worker_threads").workerData.actorCore.${INIT_KEY}
  const { texts, bytecode } = init
  const length = Atomics.load(new Int32Array(bytecode, 0, 1), 0)
  const cachedData = length > 0 ? new Uint8Array(bytecode, ${HEADER}, length).slice() : undefined
  const source = "(function (module, require, embeddedTexts) {" + texts.runtime + "})"
  init.script = new (require("node:vm").Script)(source, { filename: "actor-core:runtime", cachedData })
  init.script.runInThisContext()({ exports: {} }, require, texts)
}`

let memory = threadInit?.bytecode

/** Where the bytecode is kept. V8 ignores bytecode that was made under other flags. */
export function bytecodeMemory(): SharedArrayBuffer {
  return (memory ??= new SharedArrayBuffer(HEADER, { maxByteLength: HEADER + MAX_BYTES }))
}

export function shareBytecode(): void {
  const memory = bytecodeMemory()
  const length = new Int32Array(memory, 0, 1)
  if (Atomics.compareExchange(length, 0, 0, -1) !== 0) return
  const bytes = threadInit?.script?.createCachedData()
  if (!bytes || bytes.length > MAX_BYTES) return
  memory.grow(HEADER + bytes.length)
  new Uint8Array(memory, HEADER, bytes.length).set(bytes)
  // Publishes the bytes.
  Atomics.store(length, 0, bytes.length)
}
