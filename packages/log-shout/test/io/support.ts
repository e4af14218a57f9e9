/** Node's flags for a test program in which every other thread first runs `code`. */
export function startingThreadsWith(code: string): string[] {
  const preload = `import threads from "node:worker_threads"
    threads.Worker = class extends threads.Worker {
      constructor(source, options) { super(${JSON.stringify(code)} + source, options) }
    }`
  return ["--import", `data:text/javascript,${encodeURIComponent(preload)}`]
}

/** Code for a test program that collects the threads it starts in `threads`. */
export const watchingThreads = `const threads = []
  process.on("worker", (thread) => threads.push(thread));`
