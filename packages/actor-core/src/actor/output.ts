import { writeSync } from "node:fs"

const RETRY_MS = 2
const neverNotified = new Int32Array(new SharedArrayBuffer(4))

/** Writes all of `data` before returning. If nobody reads the descriptor any more, it is dropped. */
export function writeFully(fd: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(fd, bytes, written)
    } catch (failure) {
      if ((failure as NodeJS.ErrnoException).code !== "EAGAIN") return
      Atomics.wait(neverNotified, 0, 0, RETRY_MS)
    }
  }
}

/**
 * Node passes a worker's output to its parent in messages, and loses the rest when the worker ends
 * or shows nothing while the parent is blocked. An actor writes to the descriptors itself.
 */
export function writeOutputDirectly(): void {
  for (const [stream, fd] of [
    [process.stdout, 1],
    [process.stderr, 2],
  ] as const) {
    stream._writev = (chunks, done) => {
      for (const { chunk, encoding } of chunks) {
        writeFully(fd, typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk)
      }
      done()
    }
  }
}
