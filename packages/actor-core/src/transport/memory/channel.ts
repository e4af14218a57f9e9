import { invalidArgument, summarize } from "../../errors.ts"
import { type PortableForm, portable } from "../../sharing/portable.ts"
import { shareBuiltIns } from "../../sharing/shared-modules.ts"
import { BufferRow, ChannelRow, channels, FIRST_PIECE, FRAME_HEADER, words } from "./arena.ts"
import { backlogOf, buffersOf, poolOf } from "./buffer-table.ts"
import { BufferWriter } from "./buffer-writer.ts"
import { ChannelReader } from "./channel-reader.ts"
import { exchangeRegions } from "./region-sharing.ts"
import { claim, isLive, rowOf, vacate } from "./tokens.ts"
import { signalReader, wakeIfParked } from "./wake.ts"

/** What became of a frame. Unless it was `written`, the reader will never see any of it. */
export type WriteResult = "written" | "full" | "closed"

const MIN_CAPACITY = 1024
const MAX_BYTES = 2 ** 30
const DEFAULT_CAPACITY = 2 ** 20
/** How long a blocked writer waits before it asks its caller again. */
const RECHECK_MS = 50

/** This thread's writers, by the address of their channel. */
const writers = new Map<number, BufferWriter>()

/** Lets {@link Channel.at} through the constructor without making a new channel. */
const existing = Symbol("existing")

/**
 * A bounded queue of byte frames in shared memory, with any number of writing threads and one
 * reader. Each writer has a buffer of its own, so none can hold up another, even by being killed.
 * Neither end needs its event loop.
 */
export class Channel {
  /** Names this channel in every thread: see {@link Channel.at}. */
  readonly address: number
  /** Bytes that each writing thread may have waiting. A frame takes 8 to 15 beyond its length. */
  readonly capacity: number
  readonly #row: number
  #writer: BufferWriter | undefined

  /**
   * @param options.capacity Bytes, from 1 KiB to 1 GiB. Default: 1 MiB. It is a limit: the channel
   *   takes memory only for the frames that are waiting.
   * @throws ActorError if the capacity is out of range, or the process has 4,096 channels.
   */
  constructor(options: { readonly capacity?: number } = {}) {
    this.address = (options as { [existing]?: number })[existing] ?? openChannel(options.capacity)
    this.#row = rowOf(channels, this.address)
    this.capacity = Atomics.load(words, this.#row + ChannelRow.capacity)
  }

  /**
   * The channel with this address, in any thread that was started after this package was loaded.
   * One that has been disposed of is simply closed.
   */
  static at(address: number): Channel {
    if (address > 0 && address === (address | 0)) return new Channel({ [existing]: address } as {})
    throw invalidArgument(`${summarize(address)} is not the address of a channel.`)
  }

  /** Whether writes are refused. */
  get closed(): boolean {
    return Atomics.load(words, this.#row + ChannelRow.open) !== this.address
  }

  /** Bytes written and not yet released, over all writers. */
  get queuedBytes(): number {
    if (!isLive(channels, this.address)) return 0
    exchangeRegions()
    const pool = poolOf(this.address)
    let total = 0
    for (const buffer of buffersOf(this.address)) total += backlogOf(buffer, pool, this.capacity)
    return total
  }

  /**
   * The part of {@link queuedBytes} that this thread has written.
   * @internal
   */
  get ownBacklog(): number {
    return this.#writer && !this.closed ? this.#writer.backlog : 0
  }

  /**
   * Writes the first `length` bytes of `frame` if they fit now. It is fastest when `frame` is the
   * same scratch array each time. A frame longer than `capacity - 16` never fits: use `write`.
   *
   * @throws ActorError if the process has no memory left for the frame, and this thread has no
   *   earlier frames in the channel whose release would make some.
   */
  tryWrite(frame: Uint8Array, length: number = frame.length): WriteResult {
    const isWithin = length >>> 0 === length && length <= frame.length && length <= MAX_BYTES
    if (!isWithin || frame.BYTES_PER_ELEMENT !== 1) throw badFrame(frame, length)
    const writer = this.#writer ?? this.#attach()
    // Checked after attaching, so that a reader that has seen the close also sees this buffer.
    if (!writer || this.closed) return "closed"
    if (writer.hasRoom(length)) return this.#publish(writer, frame, 0, length, FIRST_PIECE)
    signalReader(this.#row)
    return "full"
  }

  /**
   * Like {@link tryWrite}, but blocks the thread until there is room, and carries a frame larger
   * than the capacity in pieces.
   *
   * @param keepWaiting Asked before each wait, so at least every 50 ms; `false` gives up. This is
   *   the place to notice a dead reader. If it writes to this channel, a frame that is going in
   *   pieces is given up.
   */
  write(
    frame: Uint8Array,
    length: number = frame.length,
    keepWaiting?: () => boolean,
  ): WriteResult {
    const result = this.tryWrite(frame, length)
    if (result !== "full") return result

    // A frame that can fit stays whole, since a new reader cannot finish one that is half read.
    const fits = length <= this.capacity - 2 * FRAME_HEADER
    const pieceSize = fits ? length : (this.capacity >> 2) & ~7
    const writer = this.#writer as BufferWriter
    let start = 0
    do {
      const size = Math.min(pieceSize, length - start)
      while (!this.closed && !writer.hasRoom(size)) {
        const { position } = writer
        if (keepWaiting?.() === false) return "full"
        // If `keepWaiting` wrote a frame, the reader takes the pieces so far as abandoned.
        if (start > 0 && writer.position !== position) return "full"
        this.wake()
        if (!this.closed) writer.awaitRoom(size, RECHECK_MS)
      }
      const piece = (length - start - size) * 2 + (start === 0 ? FIRST_PIECE : 0)
      if (this.closed || this.#publish(writer, frame, start, size, piece) === "closed")
        return "closed"
      start += size
    } while (start < length)
    return "written"
  }

  /** The reading end. Use one at a time; a new one goes on from the last `release()`. */
  reader(): ChannelReader {
    return new ChannelReader(this.address)
  }

  /** Ends the reader's current or next wait. */
  wake(): void {
    exchangeRegions()
    signalReader(this.#row)
  }

  /** Refuses further writes, from any thread. Every frame reported as written can still be read. */
  close(): void {
    Atomics.compareExchange(words, this.#row + ChannelRow.open, this.address, 0)
    signalReader(this.#row)
    for (const { row } of buffersOf(this.address)) Atomics.notify(row, BufferRow.released)
  }

  /** Closes the channel and lets others reuse its memory. Its reader must be done or dead. */
  dispose(): void {
    this.close()
    vacate(channels, this.address)
    disposeOfWriters()
  }

  /** A channel can be sent in a message. */
  [portable](): PortableForm {
    return { revive: channelAt, state: this.address }
  }

  #attach(): BufferWriter | undefined {
    if (this.closed) return undefined
    this.#writer = writers.get(this.address)
    if (this.#writer) return this.#writer
    disposeOfWriters()
    this.#writer = new BufferWriter(this.address, poolOf(this.address), this.capacity)
    writers.set(this.address, this.#writer)
    return this.#writer
  }

  #publish(
    writer: BufferWriter,
    frame: Uint8Array,
    start: number,
    length: number,
    piece: number,
  ): WriteResult {
    if (!writer.publish(frame, start, length, piece)) return "closed"
    wakeIfParked(this.#row)
    return "written"
  }
}

function badFrame(frame: Uint8Array, length: number): Error {
  return invalidArgument(
    frame.BYTES_PER_ELEMENT === 1
      ? `A frame's length must lie within its array and 1 GiB, not ${summarize(length)}.`
      : `A frame must be a Uint8Array or a Buffer, not ${summarize(frame)}.`,
  )
}

/** Frees this thread's buffers in the channels that have been disposed of. */
export function disposeOfWriters(): void {
  for (const [address, writer] of writers) {
    if (isLive(channels, address)) continue
    writers.delete(address)
    writer.dispose()
  }
}

/** Makes a channel, and gives its address. */
export function openChannel(capacity = DEFAULT_CAPACITY, isInbox = false): number {
  if (typeof capacity !== "number" || !(capacity >= MIN_CAPACITY && capacity <= MAX_BYTES)) {
    throw invalidArgument(
      `capacity must be bytes, from 1 KiB to 1 GiB, not ${summarize(capacity)}.`,
    )
  }
  const address = claim(channels, "channels")
  const row = rowOf(channels, address)
  Atomics.store(words, row + ChannelRow.capacity, Math.ceil(capacity / 8) * 8)
  Atomics.store(words, row + ChannelRow.isInbox, isInbox ? 1 : 0)
  // Publishes the words above to the writers.
  Atomics.store(words, row + ChannelRow.open, address)
  return address
}

const channelAt = (address: number): Channel => Channel.at(address)
shareBuiltIns({ channelAt })
