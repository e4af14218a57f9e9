// The one block of memory that all threads share, and where everything lies in it:
//
//   header | slots | channels | rings | the rings' bytes, growing as needed
//
// Because every thread has the block from birth, a channel can be named by a number and no thread
// needs an introduction to write to it. Rings are reused and never freed, so memory stays level
// without waiting for a garbage collector, which does not count shared memory.
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads"
import { ActorError } from "../../errors.ts"

/** A table of rows. `start` and `width` count 32-bit words. */
export interface Table {
  readonly start: number
  readonly width: number
  readonly rows: number
  /** The header word that holds how many rows have ever been used. */
  readonly used: number
}

const Header = {
  pages: 0,
  serials: 1,
  slots: 2,
  channels: 3,
  rings: 4,
  /** Two words: light actors can use up 32 bits in hours. */
  actors: 6,
  width: 32,
} as const

const after = ({ start, width, rows }: Table): number => start + width * rows

/** One row for each live thread. */
export const slots: Table = { start: Header.width, width: 8, rows: 4096, used: Header.slots }
export const ThreadRow = {
  token: 0,
  threadId: 1,
  /** The token of the nearest ancestor thread that has a slot. */
  parent: 2,
  /** How many live actors the thread hosts. */
  actors: 3,
  /** The channel that ends with the thread. */
  inbox: 4,
} as const

/** One row, a cache line wide, for each channel. */
export const channels: Table = { start: after(slots), width: 16, rows: 4096, used: Header.channels }
export const ChannelRow = {
  token: 0,
  /** The channel's token while it takes writes. */
  open: 1,
  capacity: 2,
  /** Goes up whenever a writer takes a ring for this channel. */
  roster: 3,
  /** Goes up to wake the reader, which waits on it. */
  wakeSequence: 4,
  /** Not zero while the reader wants each write to ring the bell. */
  readerParked: 5,
} as const

/** One row for each ring: a cache line for its writer, then one for its reader. */
export const rings: Table = { start: after(channels), width: 32, rows: 16_384, used: Header.rings }
export const RingRow = {
  /** The slot of the only thread that may write. Zero until the row is complete. */
  owner: 0,
  channel: 1,
  firstPage: 2,
  pages: 3,
  /** The byte offset at which the published frames end, plus {@link SEALED}. */
  written: 4,
  /** The byte offset up to which the reader has given room back. */
  released: 16,
  /** Not zero while the writer waits on `released`. */
  starved: 17,
} as const

/** Offsets are multiples of 8, which leaves this bit of `written` to say "no more frames". */
export const SEALED = 1

/**
 * A frame is two words and then its bytes, padded to a multiple of 8. The first word is the length.
 * The second is twice the bytes still to come in later pieces, plus {@link FIRST_PIECE}.
 */
export const FRAME_HEADER = 8
export const FIRST_PIECE = 1
export const frameSize = (length: number): number => FRAME_HEADER + ((length + 7) & ~7)

export const PAGE = 4096
const TABLE_PAGES = Math.ceil((after(rings) * 4) / PAGE)
/** Address space only: a page costs memory once it is written to. */
const RESERVED_BYTES = 2 ** 32

const KEY = "@log-shout/actor-core/arena@1"

function reserve(maxByteLength: number): SharedArrayBuffer {
  try {
    return new SharedArrayBuffer(TABLE_PAGES * PAGE, { maxByteLength })
  } catch (refused) {
    // A 32-bit process, or one under `ulimit -v`, has less address space to give.
    if (maxByteLength <= 2 ** 24) throw refused
    return reserve(maxByteLength / 4)
  }
}

export const arena = (getEnvironmentData(KEY) as SharedArrayBuffer) ?? reserve(RESERVED_BYTES)
setEnvironmentData(KEY, arena)

/** The header and the tables. */
export const words = new Int32Array(arena, 0, after(rings))

export const rowAt = (table: Table, index: number): number => table.start + index * table.width

/** The first word of each row that has ever been used. */
export function* usedRows(table: Table): Generator<number> {
  const used = Atomics.load(words, table.used)
  for (let index = 0; index < used; index++) yield rowAt(table, index)
}

function noRoom(what: string, options?: ErrorOptions): ActorError {
  const message = `The process has no room for more ${what}. End actors or dispose of channels first.`
  return new ActorError("ERR_ACTOR_LIMIT", message, options)
}

/** How many rows have been used. Throws if that is all of them. */
export function checkRows(table: Table, what: string): number {
  const used = Atomics.load(words, table.used)
  if (used === table.rows) throw noRoom(what)
  return used
}

/** The index of a row that nobody has used before. */
export function addRow(table: Table, what: string): number {
  for (;;) {
    const used = checkRows(table, what)
    if (Atomics.compareExchange(words, table.used, used, used + 1) === used) return used
  }
}

/** The first of `count` fresh pages. */
export function addPages(count: number): number {
  for (;;) {
    const taken = Atomics.load(words, Header.pages)
    // Grown first, so that a refusal uses nothing up.
    growTo((TABLE_PAGES + taken + count) * PAGE)
    const before = Atomics.compareExchange(words, Header.pages, taken, taken + count)
    if (before === taken) return TABLE_PAGES + taken
  }
}

function growTo(bytes: number): void {
  try {
    arena.grow(bytes)
  } catch (cause) {
    // Growing fails harmlessly when another thread has already grown it further.
    if (arena.byteLength < bytes) throw noRoom("channel memory", { cause })
  }
}

const SERIALS_PER_BLOCK = 2 ** 16
let lastSerial = 0

/** A positive integer that no thread has had before. Threads draw them in blocks. */
export function nextSerial(): number {
  if (lastSerial % SERIALS_PER_BLOCK === 0) {
    lastSerial = (Atomics.add(words, Header.serials, 1) >>> 0) * SERIALS_PER_BLOCK
  }
  return ++lastSerial
}

const actorCount = new BigInt64Array(arena, Header.actors * 4, 1)

/** The number that people know the next actor by. The main actor is 1. */
export function nextActorId(): number {
  return Number(Atomics.add(actorCount, 0, 1n)) + 2
}
