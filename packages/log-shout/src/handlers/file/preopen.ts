// A file is opened when it is configured, and that descriptor is handed to the IO actor. By the
// time the actor's thread runs, the process may have dropped its privileges or run out of
// descriptors.
import { accessSync, closeSync, constants } from "node:fs"
import { isMainThread } from "node:worker_threads"
import type { Descriptor } from "../descriptor.ts"
import { followLinks, openForAppending, statAt } from "./file-system.ts"

// The shared memory has two words: the descriptor, and a bit for each side that holds it.
const FD = 0
const HOLDERS = 1
/** The IO actor holds it from the start. A thread that dies leaves this hold to the next. */
const ACTOR = 1
/** The main thread holds it too once it has written for an actor whose thread is not running. */
const MAIN_THREAD = 2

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
  const words = new Int32Array(new SharedArrayBuffer(8))
  words[FD] = descriptor.fd
  words[HOLDERS] = ACTOR
  return words.buffer
}

/** The descriptor, unless the IO actor has closed it. The caller must close it in turn. */
export function usePreopened(memory: SharedArrayBuffer): Descriptor | undefined {
  const words = new Int32Array(memory)
  if (!(Atomics.load(words, HOLDERS) & ACTOR)) return undefined
  const holder = isMainThread ? MAIN_THREAD : ACTOR
  Atomics.or(words, HOLDERS, holder)
  return { fd: words[FD] as number, isPipe: false, close: () => releasePreopened(memory, holder) }
}

/** Ends one side's hold, and closes the descriptor if that was the last. It can be repeated. */
export function releasePreopened(memory: SharedArrayBuffer, holder = ACTOR): void {
  const words = new Int32Array(memory)
  if (Atomics.and(words, HOLDERS, ~holder) === holder) closeQuietly(words[FD] as number)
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
