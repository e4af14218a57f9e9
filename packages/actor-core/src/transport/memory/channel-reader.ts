import { checkCount } from "../../errors.ts"
import { ChannelRow, channels, words } from "./arena.ts"
import type { BlockPool } from "./block-pool.ts"
import { BufferReader, type FrameHandler, Staging } from "./buffer-reader.ts"
import { buffersOf, poolOf } from "./buffer-table.ts"
import { isLive, rowOf } from "./tokens.ts"

const STAGING_BYTES = 64 * 1024

/** The reading end of a `Channel`, from its `reader()`. Waits may end early: check, then wait. */
export class ChannelReader {
  readonly #address: number
  readonly #row: number
  readonly #pool: BlockPool
  readonly #staging = new Staging(STAGING_BYTES)
  #buffers: BufferReader[] = []
  /** The channel's count of attachments when `#buffers` was listed. */
  #attachments: number | undefined
  /** The wake sequence when the last wait ended. Any other value means a wake since then. */
  #lastWake: number
  /** How many waits are under way. They overlap when one has lost a `Promise.race`, for example. */
  #waits = 0

  /** @internal */
  constructor(address: number) {
    this.#address = address
    this.#row = rowOf(channels, address)
    this.#pool = poolOf(address)
    this.#lastWake = this.#wakeSequence()
  }

  /**
   * Calls `onFrame` for the frames published so far, each writer's in order. `start` is a multiple
   * of 8. Call {@link release} once they are dealt with.
   *
   * @param maxBytes Stop after about this much; writers then take turns. Default: no limit.
   * @returns The bytes consumed, which may be part of a large frame that is not yet whole.
   */
  read(onFrame: FrameHandler, maxBytes = Infinity): number {
    if (!(maxBytes > 0)) checkCount("maxBytes", maxBytes, 1)
    const buffers = this.#currentBuffers()
    let used = 0
    for (let index = 0; index < buffers.length; index++) {
      used += (buffers[index] as BufferReader).read(onFrame, this.#staging, maxBytes - used)
      if (used < maxBytes) continue
      buffers.push(...buffers.splice(0, index + 1))
      break
    }
    return used
  }

  /** Gives the room of all frames read back to their writers. A later reader starts from here. */
  release(): void {
    if (!isLive(channels, this.#address)) return
    for (const buffer of this.#buffers) buffer.release()
  }

  /** Whether nothing is unread. If the channel was closed before this is asked, that is final. */
  get isEmpty(): boolean {
    for (const buffer of this.#currentBuffers()) if (buffer.unread() > 0) return false
    return true
  }

  /**
   * A count that changes whenever the reader is woken for any other reason than a write.
   * @internal
   */
  get signals(): number {
    return Atomics.load(words, this.#row + ChannelRow.signals)
  }

  /** Blocks until there is a frame, a `wake()` or a `close()`, or for `timeout` ms. */
  wait(timeout = Infinity): void {
    if (this.#park()) this.pause(timeout)
    this.#unpark()
  }

  /** {@link wait} without blocking the thread. It does not keep the process alive. */
  async waitAsync(timeout = Infinity): Promise<void> {
    if (this.#park()) await this.pauseAsync(timeout)
    this.#unpark()
  }

  /**
   * Blocks for `ms`, while writers go on without the cost of waking anyone. A `wake()`, a `close()`
   * or a full buffer ends it early.
   */
  pause(ms: number): void {
    Atomics.wait(words, this.#row + ChannelRow.wakeSequence, this.#lastWake, ms)
    this.#lastWake = this.#wakeSequence()
  }

  /** {@link pause} without blocking the thread. It does not keep the process alive. */
  async pauseAsync(ms: number): Promise<void> {
    await Atomics.waitAsync(words, this.#row + ChannelRow.wakeSequence, this.#lastWake, ms).value
    this.#lastWake = this.#wakeSequence()
  }

  /** Asks writers to wake this reader, and says whether it should sleep. */
  #park(): boolean {
    this.#waits++
    if (!this.#isOpen()) return false
    // Each wait has its own value, so a writer that ended one wait cannot clear the next one's.
    Atomics.store(words, this.#row + ChannelRow.readerParked, (this.#lastWake << 1) | 1)
    // Looks once more, for a frame whose writer read that word before it was set.
    return this.isEmpty
  }

  #unpark(): void {
    if (--this.#waits > 0 || !this.#isOpen()) return
    Atomics.store(words, this.#row + ChannelRow.readerParked, 0)
  }

  #wakeSequence(): number {
    return Atomics.load(words, this.#row + ChannelRow.wakeSequence)
  }

  #isOpen(): boolean {
    return Atomics.load(words, this.#row + ChannelRow.open) === this.#address
  }

  #currentBuffers(): BufferReader[] {
    // Read before the attachments. A writer attaches and then checks that the channel is open. So
    // if it is closed here, every buffer that can still get a frame is found and sealed below.
    const isOpen = this.#isOpen()
    if (!isOpen && !isLive(channels, this.#address)) return []
    const attachments = Atomics.load(words, this.#row + ChannelRow.attachments)
    if (attachments !== this.#attachments) {
      const known = new Map(this.#buffers.map((buffer) => [buffer.id, buffer]))
      this.#buffers = buffersOf(this.#address).map(
        (buffer) => known.get(buffer.id) ?? new BufferReader(buffer, this.#pool, this.#address),
      )
      this.#attachments = attachments
    }
    if (!isOpen) for (const buffer of this.#buffers) buffer.seal()
    return this.#buffers
  }
}
