import { invalidArgument, summarize } from "../../errors.ts"
import { type PortableForm, portable } from "../../sharing/portable.ts"
import { shareBuiltIns } from "../../sharing/shared-modules.ts"
import { ChannelRow, channels, FIRST_PIECE, FRAME_HEADER, RingRow, SEALED, words } from "./arena.ts"
import { ChannelReader } from "./channel-reader.ts"
import { ringsOf } from "./ring-table.ts"
import { RingWriter } from "./ring-writer.ts"
import { claim, isLive, rowOf, vacate } from "./tokens.ts"
import { wakeIfParked, wakeReader } from "./wake.ts"

/** What became of a frame. Unless it was `written`, the reader will never see any of it. */
export type WriteResult = "written" | "full" | "closed"

const MIN_CAPACITY = 1024
const MAX_BYTES = 2 ** 30
const DEFAULT_CAPACITY = 2 ** 20
/** How long a blocked writer waits before it asks its caller again. */
const PATIENCE_MS = 50

/** Lets {@link Channel.at} through the constructor without making a new channel. */
const existing = Symbol("existing")

/**
 * A bounded queue of byte frames in shared memory, with any number of writing threads and one
 * reader. Each writer has a ring of its own, so none can hold up another, even by being killed.
 * Neither end needs its event loop.
 */
export class Channel {
  /** Names this channel in every thread: see {@link Channel.at}. */
  readonly address: number
  /** Bytes that each writing thread may have waiting. A frame takes 8 to 15 beyond its length. */
  readonly capacity: number
  readonly #row: number
  #ring: RingWriter | undefined

  /** @param options.capacity From 1 KiB to 1 GiB. Default: 1 MiB. */
  constructor(options: { readonly capacity?: number } = {}) {
    this.address = (options as { [existing]?: number })[existing] ?? open(options.capacity)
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
    let total = 0
    for (const row of ringsOf(this.address)) {
      let released: number
      let written: number
      // The two offsets have to be of one moment, or a writer that laps the ring makes it look empty.
      do {
        released = Atomics.load(words, row + RingRow.released)
        written = Atomics.load(words, row + RingRow.written) & ~SEALED
      } while (released !== Atomics.load(words, row + RingRow.released))
      total += (written - released + this.capacity) % this.capacity
    }
    return total
  }

  /**
   * Writes the first `length` bytes of `frame` if they fit now. It is fastest when `frame` is the
   * same scratch array each time. A frame longer than `capacity - 16` never fits: use `write`.
   *
   * @throws ActorError at a thread's first write, if the process has no memory left for its ring.
   */
  tryWrite(frame: Uint8Array, length: number = frame.length): WriteResult {
    const isWithin = length >>> 0 === length && length <= frame.length && length <= MAX_BYTES
    if (!isWithin || frame.BYTES_PER_ELEMENT !== 1) throw badFrame(frame, length)
    const ring = this.#ring ?? this.#attach()
    // Checked after attaching: the reader relies on that order to know its last frame.
    if (!ring || this.closed) return "closed"
    if (ring.hasRoom(length)) return this.#publish(ring, frame, 0, length, FIRST_PIECE)
    wakeReader(this.#row)
    return "full"
  }

  /**
   * Like {@link tryWrite}, but blocks the thread until there is room, and carries a frame larger
   * than the ring in pieces.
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

    // A frame that can fit stays whole, since a reader's successor cannot finish a half-read one.
    const fits = length <= this.capacity - 2 * FRAME_HEADER
    const pieceSize = fits ? length : (this.capacity >> 2) & ~7
    const ring = this.#ring as RingWriter
    let start = 0
    do {
      const size = Math.min(pieceSize, length - start)
      while (!this.closed && !ring.hasRoom(size)) {
        const { offset } = ring
        if (keepWaiting?.() === false) return "full"
        // The reader takes a frame between two pieces as the end of an abandoned one.
        if (start > 0 && ring.offset !== offset) return "full"
        wakeReader(this.#row)
        if (!this.closed) ring.awaitRoom(size, PATIENCE_MS)
      }
      const piece = (length - start - size) * 2 + (start === 0 ? FIRST_PIECE : 0)
      if (this.closed || this.#publish(ring, frame, start, size, piece) === "closed")
        return "closed"
      start += size
    } while (start < length)
    return "written"
  }

  /** The reading end. Use one at a time; a new one goes on from the last `release()`. */
  reader(): ChannelReader {
    return new ChannelReader(this.address, this.capacity)
  }

  /** Ends the reader's current or next wait. */
  wake(): void {
    wakeReader(this.#row)
  }

  /** Refuses further writes, from any thread. Every frame reported as written can still be read. */
  close(): void {
    Atomics.compareExchange(words, this.#row + ChannelRow.open, this.address, 0)
    wakeReader(this.#row)
    for (const row of ringsOf(this.address)) Atomics.notify(words, row + RingRow.released)
  }

  /** Closes the channel and lets others reuse its memory. Its reader must be done or dead. */
  dispose(): void {
    this.close()
    vacate(channels, this.address)
  }

  /** A channel can be sent in a message. */
  [portable](): PortableForm {
    return { revive: channelAt, state: this.address }
  }

  #attach(): RingWriter | undefined {
    if (!this.closed) this.#ring = RingWriter.for(this.address, this.capacity)
    return this.#ring
  }

  #publish(
    ring: RingWriter,
    frame: Uint8Array,
    start: number,
    length: number,
    piece: number,
  ): WriteResult {
    if (!ring.publish(frame, start, length, piece)) return "closed"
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

function open(capacity = DEFAULT_CAPACITY): number {
  if (typeof capacity !== "number" || !(capacity >= MIN_CAPACITY && capacity <= MAX_BYTES)) {
    throw invalidArgument(
      `capacity must be bytes, from 1 KiB to 1 GiB, not ${summarize(capacity)}.`,
    )
  }
  const address = claim(channels, "channels")
  const row = rowOf(channels, address)
  Atomics.store(words, row + ChannelRow.capacity, Math.ceil(capacity / 8) * 8)
  Atomics.store(words, row + ChannelRow.open, address)
  return address
}

const channelAt = (address: number): Channel => Channel.at(address)
shareBuiltIns({ channelAt })
