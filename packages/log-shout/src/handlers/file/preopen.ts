// A file is opened when it is configured, and that descriptor is handed to the IO actor. By the
// time the actor's thread runs, the process may have dropped its privileges or run out of
// descriptors.
import { accessSync, closeSync, constants } from "node:fs"
import { isMainThread } from "node:worker_threads"
import type { Descriptor } from "../descriptor.ts"
import { followLinks, openForAppending, statAt } from "./file-system.ts"

const TAKEN = -1

/**
 * Creates the file, or throws what writing to it would. Returns shared memory that holds the open
 * descriptor, or undefined if the IO actor has to open the file itself.
 */
export function preopen(path: string): SharedArrayBuffer | undefined {
  // A named pipe cannot be opened until it has a reader, which may come later.
  if (statAt(path)?.isFIFO() && !followLinks(path).isDescriptor) {
    accessSync(path, constants.W_OK)
    return undefined
  }
  const descriptor = openForAppending(path)
  // Node closes a worker's descriptors when that worker ends, even if another thread uses them.
  if (!isMainThread || descriptor.isPipe) {
    descriptor.close()
    return undefined
  }
  const slot = new Int32Array(new SharedArrayBuffer(4))
  slot[0] = descriptor.fd
  return slot.buffer
}

/** Gives the descriptor to the first caller in any thread, who must close it. */
export function takePreopened(memory: SharedArrayBuffer): Descriptor | undefined {
  const fd = Atomics.exchange(new Int32Array(memory), 0, TAKEN)
  return fd === TAKEN ? undefined : { fd, isPipe: false, close: () => closeQuietly(fd) }
}

/** Node warns when a worker closes a descriptor that it did not open, which is intended here. */
function closeQuietly(fd: number): void {
  const { emitWarning } = process
  process.emitWarning = () => {}
  try {
    closeSync(fd)
  } finally {
    process.emitWarning = emitWarning
  }
}
