import { writeSync } from "node:fs"
import type { TerminalSize } from "../thread-init.ts"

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

/** Describes this thread's standard output and standard error to a new thread. */
export function terminalSizes(): Array<TerminalSize | undefined> {
  return [process.stdout, process.stderr].map(({ isTTY, columns, rows }) =>
    isTTY ? { columns, rows } : undefined,
  )
}

/**
 * Makes this thread write to descriptors 1 and 2 itself. Node would send the output to the parent
 * thread, which delays it while the parent is blocked, and loses what is left when the thread ends.
 */
export function writeOutputDirectly(terminals: ReadonlyArray<TerminalSize | undefined>): void {
  for (const [index, stream] of [process.stdout, process.stderr].entries()) {
    stream._writev = (chunks, done) => {
      for (const { chunk, encoding } of chunks) {
        writeFully(index + 1, typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk)
      }
      done()
    }
    if (terminals[index]) Object.assign(stream, terminalMembers(), terminals[index])
  }
}

/** What programs expect of a stream whose `isTTY` is true. These methods need only `write`. */
function terminalMembers(): object {
  const { prototype } = process.getBuiltinModule("node:tty").WriteStream
  const { getColorDepth, hasColors, getWindowSize } = prototype
  const { cursorTo, moveCursor, clearLine, clearScreenDown } = prototype
  const cursor = { cursorTo, moveCursor, clearLine, clearScreenDown }
  return { isTTY: true, getColorDepth, hasColors, getWindowSize, ...cursor }
}
