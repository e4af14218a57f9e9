import { getEnvironmentData, setEnvironmentData, threadId } from "node:worker_threads"
import { AtomicInt32 } from "../io/shared/atomic.ts"
import { type IOActorDescriptor, SLOT_BYTES } from "../io/shared/descriptor.ts"
import type { Plan } from "./plan.ts"

/** The number changes with the layout of the shared memory, so that two versions keep apart. */
const ENVIRONMENT_KEY = "log-shout config store 2"

/** Twice the most handlers, since a whole configuration may be draining beside its successor. */
export const TABLE_SLOTS = 512
export const MOST_HANDLERS = TABLE_SLOTS / 2

const TEXT_BYTES = 8 * 1024 * 1024
const LARGEST_SNAPSHOT = TEXT_BYTES / 4
const UNIT = 64
const LENGTH_BYTES = 4
/** More than the installations that fit in one snapshot. */
export const HOLDER_SLOTS = 16_384

/** A plan that has been put in force by `configure`, by an Effect layer or by `getLogger`. */
export interface Installation {
  /** Selects its count of holders. */
  readonly id: number
  readonly plan: Plan
  /** Whether `getLogger` loaded it because there was no other. It then needs no holder. */
  readonly isImplicit: boolean
}

/** The configuration in force, with all that a thread needs to log by it. It is plain JSON. */
export interface ConfigSnapshot extends Omit<Installation, "plan"> {
  /** The handlers are left out, because `serving` has them. */
  readonly plan: Omit<Plan, "handlers">
  /** The installations that inner Effect layers have displaced, outermost first. */
  readonly suspended: readonly Installation[]
  readonly serving: readonly IOActorDescriptor[]
  /** Replaced actors that had not drained when this was published. */
  readonly retiring: readonly IOActorDescriptor[]
  /** Whether the actors have stopped or are stopping, and no others replace them. */
  readonly isShutDown: boolean
}

/** The memory that the threads of a process share. It can be sent to an actor. */
export interface StoreMemory {
  /** The thread that made it, which outlives the threads that inherit it. */
  readonly rootThread: number
  readonly counters: SharedArrayBuffer
  readonly text: SharedArrayBuffer
  /** One slot for each IO actor. */
  readonly table: SharedArrayBuffer
}

/** The memory that this thread has inherited. Failing that, `fallback` or a new one is passed on. */
export function storeMemory(fallback?: StoreMemory): StoreMemory {
  const inherited = getEnvironmentData(ENVIRONMENT_KEY) as StoreMemory | undefined
  if (inherited) return inherited
  const memory = fallback ?? {
    rootThread: threadId,
    counters: new SharedArrayBuffer(4 * (3 + HOLDER_SLOTS)),
    text: new SharedArrayBuffer(0, { maxByteLength: TEXT_BYTES + LARGEST_SNAPSHOT }),
    table: new SharedArrayBuffer(TABLE_SLOTS * SLOT_BYTES),
  }
  setEnvironmentData(ENVIRONMENT_KEY, memory)
  return memory
}

/**
 * Holds the configuration for every thread to read, with no message and no event loop.
 *
 * A publisher reserves room in a circular text, writes its JSON there, and makes it current by one
 * compare-and-set of the revision, which is also the JSON's position. So a publisher that is killed
 * leaves nothing half done, and holds no lock.
 */
export class SharedConfigStore {
  readonly memory: StoreMemory
  /** It is 0 until the first snapshot is published. */
  readonly revision: AtomicInt32
  readonly #reserved: AtomicInt32
  readonly #serial: AtomicInt32

  constructor(memory: StoreMemory) {
    this.memory = memory
    this.revision = new AtomicInt32(memory.counters, 0)
    this.#reserved = new AtomicInt32(memory.counters, 4)
    this.#serial = new AtomicInt32(memory.counters, 8)
  }

  /** A new id, whose slot among `slots` is not the slot of any id in `inUse`. */
  nextId(slots: number, inUse: ReadonlyArray<{ readonly id: number }>): number {
    for (;;) {
      const id = this.#serial.add()
      if (!inUse.some((other) => other.id % slots === id % slots)) return id
    }
  }

  /** How many scopes, over all threads, hold an installation. */
  holdersOf({ id }: Pick<Installation, "id">): AtomicInt32 {
    return new AtomicInt32(this.memory.counters, 4 * (3 + (id % HOLDER_SLOTS)))
  }

  read(): { revision: number; snapshot: ConfigSnapshot | undefined } {
    for (;;) {
      const revision = this.revision.get()
      if (revision === 0) return { revision, snapshot: undefined }
      const text = this.#textAt(revision).toString("utf8", LENGTH_BYTES)
      // Text is overwritten only after it has ceased to be current.
      if (this.revision.get() === revision) return { revision, snapshot: JSON.parse(text) }
    }
  }

  /**
   * Makes `snapshot` current. Returns false if another has been published since revision `seen`.
   *
   * @throws RangeError if it is too large.
   */
  publish(seen: number, snapshot: ConfigSnapshot): boolean {
    const json = JSON.stringify(snapshot)
    const size = LENGTH_BYTES + Buffer.byteLength(json)
    if (size > LARGEST_SNAPSHOT) {
      throw new RangeError(
        `The logging configuration takes ${size} bytes, and ${LARGEST_SNAPSHOT} is the most. Shorten its lists of loggers or its handlers' options.`,
      )
    }
    const revision = this.#reserve(size, seen)
    const text = Buffer.from(this.memory.text, offsetOf(revision), size)
    text.writeUInt32LE(size)
    text.write(json, LENGTH_BYTES)
    if (!this.revision.compareAndSet(seen, revision)) return false
    this.revision.notify()
    return true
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
