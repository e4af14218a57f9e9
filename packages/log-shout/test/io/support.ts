/** Code for a test program, after which every thread that it starts first runs `code`. */
export const startingThreadsWith = (code: string) => `{
  const threads = process.getBuiltinModule("node:worker_threads")
  threads.Worker = class extends threads.Worker {
    constructor(source, options) { super(${JSON.stringify(code)} + source, options) }
  }
  process.getBuiltinModule("node:module").syncBuiltinESMExports()
}`

/** Code for a test program that collects the threads it starts in `threads`. */
export const watchingThreads = `const threads = []
  process.on("worker", (thread) => threads.push(thread));`
