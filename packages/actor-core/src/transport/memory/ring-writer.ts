import { arena, FRAME_HEADER, frameSize, PAGE, RingRow, SEALED, words } from "./arena.ts"
import { acquireRing } from "./ring-table.ts"

/** Up to here a loop over words beats `set`, which needs a subarray made for it. */
const LOOP_COPY_BYTES = 192
/** A source up to this size is taken for a reused scratch array, and its word view is kept. */
const SCRATCH_BYTES = 1 << 20

const CACHE_LINE = 64
const CLAIM_BYTES = 4096

/** By row, because two objects for one ring would each trust a stale offset. */
const writers = new Map<number, RingWriter>()

/** This thread's end of one ring. Offsets stay below the capacity, so no counter ever wraps. */
export class RingWriter {
  readonly #channel: number
  readonly #row: number
  readonly #capacity: number
  readonly #bytes: Uint8Array
  readonly #words: Int32Array
  #written: number
  /** Room known to be free. The reader's word is read only when this runs out. */
  #room = 0
  #source: Uint8Array | undefined
  #sourceWords: Int32Array = new Int32Array(0)

  static for(channel: number, capacity: number): RingWriter {
    for (const writer of writers.values()) if (writer.#channel === channel) return writer
    const row = acquireRing(channel, capacity)
    const writer = new RingWriter(channel, row, capacity)
    writers.set(row, writer)
    return writer
  }

  private constructor(channel: number, row: number, capacity: number) {
    const start = Atomics.load(words, row + RingRow.firstPage) * PAGE
    this.#channel = channel
    this.#row = row
    this.#capacity = capacity
    this.#bytes = new Uint8Array(arena, start, capacity)
    this.#words = new Int32Array(arena, start, capacity / 4)
    this.#written = Atomics.load(words, row + RingRow.written) & ~SEALED
  }

  /** Where the next frame goes. */
  get offset(): number {
    return this.#written
  }

  hasRoom(length: number): boolean {
    const size = frameSize(length)
    if (size <= this.#room) return true
    // Acquires the room: the reader had copied those bytes out before it stored this.
    this.#room = this.#roomUpTo(Atomics.load(words, this.#row + RingRow.released))
    return size <= this.#room
  }

  /** Blocks until the reader gives room back, or for `timeout` ms. */
  awaitRoom(length: number, timeout: number): void {
    // Set before `released` is read; the reader stores `released` before it reads this.
    Atomics.store(words, this.#row + RingRow.starved, 1)
    const released = Atomics.load(words, this.#row + RingRow.released)
    if (this.#roomUpTo(released) < frameSize(length)) {
      Atomics.wait(words, this.#row + RingRow.released, released, timeout)
    }
    Atomics.store(words, this.#row + RingRow.starved, 0)
  }

  /** Adds a frame for which {@link hasRoom} said yes. False if the reader has sealed the ring. */
  publish(source: Uint8Array, start: number, length: number, piece: number): boolean {
    const at = this.#written
    const size = frameSize(length)
    this.#words[at >> 2] = length
    this.#words[(at >> 2) + 1] = piece

    let next = at + size
    if (next < this.#capacity && start === 0 && length <= LOOP_COPY_BYTES) {
      this.#copySmall(source, length, at + FRAME_HEADER)
    } else {
      this.#copy(source.subarray(start, start + length), at + FRAME_HEADER)
      next %= this.#capacity
    }

    // The one store that makes the frame visible. It fails if the seal has been added.
    if (Atomics.compareExchange(words, this.#row + RingRow.written, at, next) !== at) return false
    this.#written = next
    this.#room -= size
    if ((at ^ next) >= CLAIM_BYTES) this.#claimAhead()
    return true
  }

  /** One header's width stays unused, so that equal offsets always mean an empty ring. */
  #roomUpTo(released: number): number {
    return (released - this.#written - FRAME_HEADER + this.#capacity) % this.#capacity
  }

  /**
   * The reader's core still has the free part of the ring in its cache, and publishing has to wait
   * while each line is fetched. Touching a stretch of lines at once lets those fetches overlap.
   */
  #claimAhead(): void {
    const end = Math.min(this.#written + Math.min(this.#room, CLAIM_BYTES), this.#capacity)
    for (let at = this.#written; at < end; at += CACHE_LINE) this.#words[at >> 2] = 0
  }

  #copySmall(source: Uint8Array, length: number, at: number): void {
    if (source !== this.#source) this.#remember(source)
    const from = this.#sourceWords
    const to = this.#words
    const count = (length + 3) >> 2
    if (count > from.length) {
      this.#copy(source.subarray(0, length), at)
      return
    }
    for (let index = 0, base = at >> 2; index < count; index++) {
      to[base + index] = from[index] as number
    }
  }

  #remember(source: Uint8Array): void {
    const { buffer, byteOffset, length } = source
    const usable = byteOffset % 4 === 0 && length > 0 && buffer.byteLength <= SCRATCH_BYTES
    this.#source = usable ? source : undefined
    this.#sourceWords = usable ? new Int32Array(buffer, byteOffset, length >> 2) : new Int32Array(0)
  }

  #copy(bytes: Uint8Array, at: number): void {
    const beforeEnd = this.#capacity - at
    if (bytes.length <= beforeEnd) {
      this.#bytes.set(bytes, at)
    } else {
      this.#bytes.set(bytes.subarray(0, beforeEnd), at)
      this.#bytes.set(bytes.subarray(beforeEnd), 0)
    }
  }
}
