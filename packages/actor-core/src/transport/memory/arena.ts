// The memory that all threads share, and the layout of its tables:
//
//   header | thread slots | channels | buffers, growing as needed
//
// The frames themselves lie in the blocks of two pools (block-pool.ts). Every thread inherits all
// of this when it starts, so a channel can be named by a number, and any thread can write to it.
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads"
import { ActorError } from "../../errors.ts"
import { CAUTIOUS_STEP_BYTES, reservationStep } from "./address-space.ts"

/** A table of rows. `start` and `width` count 32-bit words. */
export interface Table {
  readonly start: number
  readonly width: number
  readonly rows: number
  /** The header word that holds how many rows have ever been used. */
  readonly used: number
}

export const Header = {
  /** How many regions have been added to the pool of the public channels. */
  regions: 0,
  serials: 1,
  slots: 2,
  channels: 3,
  buffers: 4,
  /** Two words, since light actors can use up 32 bits in hours. */
  actors: 6,
  width: 32,
} as const

const after = ({ start, width, rows }: Table): number => start + width * rows

/** One row for each live thread. */
export const slots: Table = { start: Header.width, width: 16, rows: 4096, used: Header.slots }
export const ThreadRow = {
  token: 0,
  /** The token once the words below are filled in, and its negation once the thread has gone. */
  state: 1,
  /** The token of the nearest ancestor thread that has a slot. */
  parent: 2,
  /** How many live actors the thread hosts. */
  actors: 3,
  /** The channel that ends with the thread. */
  inbox: 4,
  /** Node's id for a plain `Worker`, and zero for any other thread. */
  threadId: 5,
  /** Linux's id for a plain `Worker`, and zero for any other thread. */
  kernelId: 6,
  /** Identifies the port for which the thread has counted a message that it has yet to send. */
  sendingTo: 7,
} as const

/** One row, a cache line wide, for each channel. */
export const channels: Table = { start: after(slots), width: 16, rows: 4096, used: Header.channels }
export const ChannelRow = {
  token: 0,
  /** The channel's token for as long as it accepts writes. */
  open: 1,
  capacity: 2,
  /** Goes up whenever a writer takes a buffer for this channel. */
  attachments: 3,
  /** Goes up to wake the reader, which waits on this word. */
  wakeSequence: 4,
  /** Not zero while the reader wants to be woken by the next write. */
  readerParked: 5,
  /** Goes up whenever the reader is woken for any other reason than a write. */
  signals: 6,
  /** One for a thread's inbox, whose blocks come from the pool for messages. */
  isInbox: 7,
  /** The id of the first buffer in this row's list. The list is kept for the row's next channel. */
  firstBuffer: 8,
} as const

/** One row for each buffer: a cache line for its writer, then one for its reader. */
export const BufferRow = {
  /** The slot of the only thread that may write, or zero. */
  owner: 0,
  /** The channel that the buffer serves, or zero if it holds no blocks. */
  channel: 1,
  /** The id of the next buffer in the list. */
  next: 2,
  /** The address at which the published frames end, plus {@link SEALED}. */
  written: 3,
  /** The address up to which the reader has given room back. */
  released: 16,
  /** Not zero while the writer waits for `released` to change. */
  writerParked: 17,
  width: 32,
} as const

/** Addresses are even, which leaves this bit of `written` to say that no more frames may come. */
export const SEALED = 1

/**
 * A frame is two words and then its bytes, padded to a multiple of 8. The first word is the length.
 * The second is twice the bytes still to come in later pieces, plus {@link FIRST_PIECE}.
 */
export const FRAME_HEADER = 8
export const FIRST_PIECE = 1
export const frameSize = (length: number): number => FRAME_HEADER + ((length + 7) & ~7)

/** What a thread inherits. Each buffer can grow, and costs memory only where it was written to. */
interface SharedMemory {
  readonly arena: SharedArrayBuffer
  readonly messageRegions: SharedArrayBuffer[]
  /** By id. A region that has not reached this thread leaves a hole. */
  readonly channelRegions: SharedArrayBuffer[]
  /** Names the `BroadcastChannel` for further regions, if address space is reserved in steps. */
  readonly broadcastName: string | undefined
}

const TABLE_BYTES = after(channels) * 4
const BUFFER_ROW_BYTES = BufferRow.width * 4
/** The sizes of the reservations where address space has no limit. */
const UNLIMITED = { buffers: 32 * 2 ** 20, messages: 2 ** 30, channels: 2 ** 32 }

function reserve(step: number | undefined): SharedMemory {
  const growable = (length: number, maxByteLength: number): SharedArrayBuffer =>
    new SharedArrayBuffer(length, { maxByteLength })
  return {
    channelRegions: [growable(0, step ?? UNLIMITED.channels)],
    messageRegions: [growable(0, step ?? UNLIMITED.messages)],
    arena: growable(TABLE_BYTES, TABLE_BYTES + (step ?? UNLIMITED.buffers)),
    broadcastName: step === undefined ? undefined : `${KEY}/${Math.random()}`,
  }
}

function createSharedMemory(): SharedMemory {
  try {
    return reserve(reservationStep())
  } catch {
    // There is a limit after all, of a kind that cannot be read.
    return reserve(CAUTIOUS_STEP_BYTES)
  }
}

/** This changes with the layout, so that other versions of the package keep their own memory. */
const KEY = "@log-shout/actor-core/arena@2"

export const shared = (getEnvironmentData(KEY) as SharedMemory | undefined) ?? createSharedMemory()
setEnvironmentData(KEY, shared)
const { arena } = shared

/** The header, and the tables of threads and channels. */
export const words = new Int32Array(arena, 0, after(channels))

export const buffers: Table = {
  start: after(channels),
  width: BufferRow.width,
  rows: (arena.maxByteLength - TABLE_BYTES) / BUFFER_ROW_BYTES,
  used: Header.buffers,
}

export const rowAt = (table: Table, index: number): number => table.start + index * table.width

/** The first word of each row that has ever been used. */
export function* usedRows(table: Table): Generator<number> {
  const used = Atomics.load(words, table.used)
  for (let index = 0; index < used; index++) yield rowAt(table, index)
}

export function noRoom(what: string): ActorError {
  const message = `The process has no room for more ${what}. End actors or dispose of channels first.`
  return new ActorError("ERR_ACTOR_LIMIT", message)
}

/** The index of a row that nobody has used before. `what` names the rows in the error. */
export function addRow(table: Table, what: string, limit = table.rows): number {
  for (;;) {
    const used = Atomics.load(words, table.used)
    // The memory grows first, so that every row that is counted can be read.
    if (used >= limit || !growTo(arena, rowAt(table, used + 1) * 4)) throw noRoom(what)
    if (Atomics.compareExchange(words, table.used, used, used + 1) === used) return used
  }
}

/** Makes `memory` at least this long, and says whether that was possible. */
export function growTo(memory: SharedArrayBuffer, bytes: number): boolean {
  try {
    if (memory.byteLength < bytes) memory.grow(bytes)
    return true
  } catch {
    // Growing also fails when another thread has just grown the memory further.
    return memory.byteLength >= bytes
  }
}

const SERIALS_PER_BATCH = 2 ** 16
let lastSerial = 0

/** A positive integer that no thread has had before. Threads draw them in batches. */
export function nextSerial(): number {
  if (lastSerial % SERIALS_PER_BATCH === 0) {
    lastSerial = (Atomics.add(words, Header.serials, 1) >>> 0) * SERIALS_PER_BATCH
  }
  return ++lastSerial
}

const actorCount = new BigInt64Array(arena, Header.actors * 4, 1)

/** The number that people know the next actor by. The main actor is 1. */
export function nextActorId(): number {
  return Number(Atomics.add(actorCount, 0, 1n)) + 2
}
