// Each thread that writes to a channel has a buffer of its own: a row in the table of buffers, and
// a linked list of blocks. A buffer whose owner has died may be taken by any thread, so a thread
// can be killed at any step here and leave nothing locked.
import {
  addRow,
  BufferRow,
  buffers,
  ChannelRow,
  channels,
  noRoom,
  rowAt,
  SEALED,
  shared,
  words,
} from "./arena.ts"
import { Block, type BlockPool, channelPool, messagePool } from "./block-pool.ts"
import { isThreadAlive, ownSlot } from "./thread-table.ts"
import { isLive, rowOf } from "./tokens.ts"

/** Inboxes may take this many rows, which leaves the rest for other channels, such as the logger's. */
const INBOX_ROWS = (3 * buffers.rows) / 4

export interface BufferRef {
  /** The row's index plus one, so that zero can stand for none. */
  readonly id: number
  /** The words that {@link BufferRow} describes. */
  readonly row: Int32Array
}

function bufferAt(id: number): BufferRef {
  return { id, row: new Int32Array(shared.arena, 4 * rowAt(buffers, id - 1), BufferRow.width) }
}

const channelOf = ({ row }: BufferRef): number => Atomics.load(row, BufferRow.channel)
const isUnused = (buffer: BufferRef): boolean => !isLive(channels, channelOf(buffer))

export function poolOf(channel: number): BlockPool {
  const isInbox = Atomics.load(words, rowOf(channels, channel) + ChannelRow.isInbox) === 1
  return isInbox ? messagePool : channelPool
}

/** The buffers of `channel`, and those of the channels that had its row before it. */
function listOf(channel: number): BufferRef[] {
  const list: BufferRef[] = []
  let id = Atomics.load(words, rowOf(channels, channel) + ChannelRow.firstBuffer)
  while (id !== 0) {
    const buffer = bufferAt(id)
    list.push(buffer)
    id = Atomics.load(buffer.row, BufferRow.next)
  }
  return list.reverse()
}

/** The buffers that carry frames to `channel`, oldest first. */
export function buffersOf(channel: number): BufferRef[] {
  return listOf(channel).filter((buffer) => channelOf(buffer) === channel)
}

/**
 * A buffer that only this thread writes to, and that the reader of `channel` reads.
 * @throws ActorError if the process has no room for one.
 */
export function acquireBuffer(channel: number, pool: BlockPool): BufferRef {
  const list = listOf(channel)
  // A dead writer's buffer is continued where its last whole frame ends.
  let buffer = list.find((each) => takeOver(each, () => channelOf(each) === channel))
  if (!buffer) {
    buffer = list.find((each) => takeOver(each, isUnused)) ?? addBuffer(channel, pool)
    begin(buffer, channel, pool)
  }
  // Tells the reader to look for new buffers. A dead writer may not have got this far.
  Atomics.add(words, rowOf(channels, channel) + ChannelRow.attachments, 1)
  return buffer
}

/** Takes the buffer if it `fits`, and is this thread's already or no live thread's. */
function takeOver(buffer: BufferRef, fits: (buffer: BufferRef) => boolean): boolean {
  const owner = Atomics.load(buffer.row, BufferRow.owner)
  if ((owner !== ownSlot && isThreadAlive(owner)) || !fits(buffer)) return false
  if (Atomics.compareExchange(buffer.row, BufferRow.owner, owner, ownSlot) !== owner) return false
  // Another thread may have taken the buffer, used it and freed it since it was first looked at.
  return fits(buffer)
}

function addBuffer(channel: number, pool: BlockPool): BufferRef {
  const list = rowOf(channels, channel) + ChannelRow.firstBuffer
  const limit = pool === messagePool ? INBOX_ROWS : buffers.rows
  const buffer = bufferAt(addRow(buffers, "writers of channels", limit) + 1)
  Atomics.store(buffer.row, BufferRow.owner, ownSlot)
  for (;;) {
    const first = Atomics.load(words, list)
    Atomics.store(buffer.row, BufferRow.next, first)
    // Publishes the row to whoever walks the list.
    if (Atomics.compareExchange(words, list, first, buffer.id) === first) return buffer
  }
}

/** Gives a buffer that this thread owns its first block. */
function begin(buffer: BufferRef, channel: number, pool: BlockPool): void {
  if (channelOf(buffer) !== 0) freeBlocks(buffer)
  // Marks the buffer as one that may hold blocks, with a number that is no channel's.
  Atomics.store(buffer.row, BufferRow.channel, -1)
  const block = claimBlock(buffer, pool, 0)
  if (block === 0) throw noRoom("frames in channels")
  Atomics.store(buffer.row, BufferRow.written, block + Block.headerWords)
  Atomics.store(buffer.row, BufferRow.released, block + Block.headerWords)
  // Publishes the empty buffer to the reader.
  Atomics.store(buffer.row, BufferRow.channel, channel)
}

/** The address of a new block for the frames from `position` on, or zero if there is none. */
export function claimBlock({ id }: BufferRef, pool: BlockPool, position: number): number {
  const block = pool.claim(id, reclaimAll)
  if (block === 0) return 0
  const { words, base } = pool.regionOf(block)
  words[block - base + Block.next] = 0
  words[block - base + Block.position] = position
  return block
}

/**
 * Frees a buffer whose channel was disposed of. A live thread's buffer is left to that thread,
 * which may be copying a frame into it at this moment.
 */
export function reclaim(buffer: BufferRef): void {
  const isReclaimable = (): boolean => channelOf(buffer) !== 0 && isUnused(buffer)
  if (!takeOver(buffer, isReclaimable)) return
  freeBlocks(buffer)
  Atomics.store(buffer.row, BufferRow.channel, 0)
  Atomics.store(buffer.row, BufferRow.owner, 0)
}

function reclaimAll(except: number): void {
  const used = Atomics.load(words, buffers.used)
  for (let id = 1; id <= used; id++) if (id !== except) reclaim(bufferAt(id))
}

function freeBlocks({ id, row }: BufferRef): void {
  // A reader that is still copying finds from this that its copy is not to be trusted.
  Atomics.store(row, BufferRow.released, 0)
  messagePool.freeAll(id)
  channelPool.freeAll(id)
}

/** The bytes that are written and not yet released. Any thread may ask. */
export function backlogOf({ row }: BufferRef, pool: BlockPool, capacity: number): number {
  for (;;) {
    const released = Atomics.load(row, BufferRow.released)
    const written = Atomics.load(row, BufferRow.written) & ~SEALED
    if (released === written || released === 0) return 0
    if (!pool.canReach(released) || !pool.canReach(written)) return capacity
    const backlog = (pool.positionOf(written) - pool.positionOf(released)) | 0
    // A block that the reader has released meanwhile may hold another buffer's position by now.
    if (released !== Atomics.load(row, BufferRow.released)) continue
    return Math.min(Math.max(backlog, 0), capacity)
  }
}
