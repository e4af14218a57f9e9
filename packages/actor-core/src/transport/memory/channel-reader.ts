import { checkCount } from "../../errors.ts"
import { ChannelRow, channels, words } from "./arena.ts"
import { type FrameHandler, RingReader, Staging } from "./ring-reader.ts"
import { ringsOf } from "./ring-table.ts"
import { isLive, rowOf } from "./tokens.ts"

const STAGING_BYTES = 64 * 1024

/** The reading end of a `Channel`, from its `reader()`. Waits may end early: check, then wait. */
export class ChannelReader {
  readonly #address: number
  readonly #row: number
  readonly #capacity: number
  readonly #staging = new Staging(STAGING_BYTES)
  #rings: RingReader[] = []
  #roster: number | undefined
  /** The bell's count when the last wait ended. Any other count means that it has rung since. */
  #heard: number
  /** Waits can overlap, when one has lost a `Promise.race` for example. */
  #naps = 0

  /** @internal */
  constructor(address: number, capacity: number) {
    this.#address = address
    this.#row = rowOf(channels, address)
    this.#capacity = capacity
    this.#heard = this.bell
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
    const rings = this.#currentRings()
    let used = 0
    for (let index = 0; index < rings.length; index++) {
      used += (rings[index] as RingReader).read(onFrame, this.#staging, maxBytes - used)
      if (used < maxBytes) continue
      rings.push(...rings.splice(0, index + 1))
      break
    }
    return used
  }

  /** Gives the room of all frames read back to their writers. A later reader starts from here. */
  release(): void {
    if (!isLive(channels, this.#address)) return
    for (const ring of this.#rings) ring.release()
  }

  /** Whether nothing is unread. If the channel was closed before this is asked, that is final. */
  get isEmpty(): boolean {
    for (const ring of this.#currentRings()) if (ring.unread() > 0) return false
    return true
  }

  /**
   * A count that changes whenever the reader is woken.
   * @internal
   */
  get bell(): number {
    return Atomics.load(words, this.#row + ChannelRow.wakeSequence)
  }

  /** Blocks until there is a frame, a `wake()` or a `close()`, or for `timeout` ms. */
  wait(timeout = Infinity): void {
    if (this.#beginNap()) this.pause(timeout)
    this.#endNap()
  }

  /** {@link wait} without blocking the thread. It does not keep the process alive. */
  async waitAsync(timeout = Infinity): Promise<void> {
    if (this.#beginNap()) await this.pauseAsync(timeout)
    this.#endNap()
  }

  /**
   * Blocks for `ms`, while writers go on without the cost of waking anyone. A `wake()`, a `close()`
   * or a full ring ends it early.
   */
  pause(ms: number): void {
    Atomics.wait(words, this.#row + ChannelRow.wakeSequence, this.#heard, ms)
    this.#heard = this.bell
  }

  /** {@link pause} without blocking the thread. It does not keep the process alive. */
  async pauseAsync(ms: number): Promise<void> {
    await Atomics.waitAsync(words, this.#row + ChannelRow.wakeSequence, this.#heard, ms).value
    this.#heard = this.bell
  }

  /** Asks writers to ring, then looks once more for what came before they could see that. */
  #beginNap(): boolean {
    this.#naps++
    if (!this.#isOpen()) return false
    // Named after the bell's count, so a writer that rang for one nap cannot cancel the next.
    Atomics.store(words, this.#row + ChannelRow.readerParked, (this.#heard << 1) | 1)
    return this.isEmpty
  }

  #endNap(): void {
    if (--this.#naps === 0 && this.#isOpen())
      Atomics.store(words, this.#row + ChannelRow.readerParked, 0)
  }

  #isOpen(): boolean {
    return Atomics.load(words, this.#row + ChannelRow.open) === this.#address
  }

  #currentRings(): RingReader[] {
    // Read before the roster. A writer joins the roster and then checks that the channel is open,
    // so once it is closed here, every ring that can still get a frame is found and sealed below.
    const isOpen = this.#isOpen()
    if (!isOpen && !isLive(channels, this.#address)) return []
    const roster = Atomics.load(words, this.#row + ChannelRow.roster)
    if (roster !== this.#roster) {
      this.#roster = roster
      const known = new Map(this.#rings.map((ring) => [ring.row, ring]))
      this.#rings = ringsOf(this.#address).map(
        (row) => known.get(row) ?? new RingReader(row, this.#capacity),
      )
    }
    if (!isOpen) for (const ring of this.#rings) ring.seal()
    return this.#rings
  }
}
