import { getEnvironmentData, setEnvironmentData, threadId } from "node:worker_threads"
import { Word } from "../io/shared/atomic.ts"
import { SLOT_BYTES } from "../io/shared/control-block.ts"
import type { IOActorDescriptor } from "../io/shared/descriptor.ts"
import type { Plan } from "./plan.ts"

/** The number changes with the layout of the shared memory, so that two versions keep apart. */
const ENVIRONMENT_KEY = "log-shout board 1"

/** Twice the most handlers, since a whole configuration may be draining beside its successor. */
export const STATUS_SLOTS = 512
export const MOST_HANDLERS = STATUS_SLOTS / 2

const TEXT_BYTES = 8 * 1024 * 1024
const LARGEST_POSTING = TEXT_BYTES / 4
const UNIT = 64
const LENGTH_BYTES = 4

/** The configuration in force, with all that a thread needs to log by it. It is plain JSON. */
export interface ConfigSnapshot {
  /** Tells one `install` from another. */
  readonly installation: number
  readonly plan: Omit<Plan, "handlers">
  readonly serving: readonly IOActorDescriptor[]
  /** Replaced actors that had not drained when this was posted. */
  readonly retiring: readonly IOActorDescriptor[]
  /** Whether the actors are ended or ending, so that each thread writes for itself. */
  readonly stopped: boolean
}

/** What the threads of a process share. It can be sent to an actor. */
export interface StoreMemory {
  /** The thread that made it, which outlives the threads that inherit it. */
  readonly rootThread: number
  readonly words: SharedArrayBuffer
  readonly text: SharedArrayBuffer
  readonly statuses: SharedArrayBuffer
}

/** The memory that this thread has inherited. Failing that, `fallback` or a new one is passed on. */
export function storeMemory(fallback?: StoreMemory): StoreMemory {
  const inherited = getEnvironmentData(ENVIRONMENT_KEY) as StoreMemory | undefined
  if (inherited) return inherited
  const memory = fallback ?? {
    rootThread: threadId,
    words: new SharedArrayBuffer(16),
    text: new SharedArrayBuffer(0, { maxByteLength: TEXT_BYTES + LARGEST_POSTING }),
    statuses: new SharedArrayBuffer(STATUS_SLOTS * SLOT_BYTES),
  }
  setEnvironmentData(ENVIRONMENT_KEY, memory)
  return memory
}

/**
 * Where the configuration is posted for every thread to read, with no message and no event loop.
 *
 * A poster reserves text of its own, fills it, and makes it current by one compare-and-swap of the
 * revision, which is also the text's position. So a poster that is killed leaves nothing half done
 * and holds nothing that others need. The text is a circle: old postings are written over.
 */
export class SharedConfigStore {
  readonly memory: StoreMemory
  /** 0 until the first posting. */
  readonly revision: Word
  readonly #reserved: Word
  readonly #serial: Word

  constructor(memory: StoreMemory) {
    this.memory = memory
    this.revision = new Word(memory.words, 0)
    this.#reserved = new Word(memory.words, 4)
    this.#serial = new Word(memory.words, 8)
  }

  /** A number that no other caller in the process gets. */
  nextSerial(): number {
    return this.#serial.add()
  }

  read(): { revision: number; posting: ConfigSnapshot | undefined } {
    for (;;) {
      const revision = this.revision.get()
      if (revision === 0) return { revision, posting: undefined }
      const text = this.#textAt(revision).toString("utf8", LENGTH_BYTES)
      // Text is written over only after it has ceased to be current.
      if (this.revision.get() === revision) return { revision, posting: JSON.parse(text) }
    }
  }

  /** Makes `posting` current, unless another thread has posted since `seen`. Says whether it did. */
  post(seen: number, posting: ConfigSnapshot): boolean {
    const json = JSON.stringify(posting)
    const size = LENGTH_BYTES + Buffer.byteLength(json)
    if (size > LARGEST_POSTING) {
      throw new RangeError(
        `The logging configuration takes ${size} bytes, and ${LARGEST_POSTING} is the most. Shorten its lists of loggers or its handlers' options.`,
      )
    }
    const revision = this.#reserve(size, seen)
    const text = Buffer.from(this.memory.text, offsetOf(revision), size)
    text.writeUInt32LE(size)
    text.write(json, LENGTH_BYTES)
    return this.revision.swap(seen, revision)
  }

  #reserve(size: number, current: number): number {
    const { text } = this.memory
    const units = Math.ceil(size / UNIT)
    for (;;) {
      const position = (this.#reserved.add(units) - units + 1) | 0
      const start = offsetOf(position)
      const end = start + size
      const inUse = current === 0 ? undefined : this.#textAt(current)
      const overlaps = inUse && start < inUse.byteOffset + inUse.length && inUse.byteOffset < end
      if (position === 0 || overlaps) continue
      try {
        if (text.byteLength < end) text.grow(end)
      } catch (error) {
        // Another thread may have grown it further in between, and it cannot shrink.
        if (text.byteLength < end) throw error
      }
      return position
    }
  }

  /** The length is kept within bounds, because a stale position may point at anything. */
  #textAt(position: number): Buffer {
    const { text } = this.memory
    const start = offsetOf(position)
    const size = Buffer.from(text, start, LENGTH_BYTES).readUInt32LE()
    return Buffer.from(text, start, Math.min(size, text.byteLength - start))
  }
}

function offsetOf(position: number): number {
  return (position & (TEXT_BYTES / UNIT - 1)) * UNIT
}
