import { Histogram } from "./histogram.ts"

/** Tickets count from 1 up to this, and then start again. */
export const MAX_TICKET = 2 ** 30 - 1

/**
 * Says whose code a pool thread is running: a task's ticket, a light actor's negative mark, or 0
 * for nobody's.
 */
export type Mark = number

export const markOfActor = (id: number): Mark => -1 - (id % MAX_TICKET)

/** The layout: two histograms, the mark, the call time of each slot, and the ticket of each slot. */
const MARK_OFFSET = 2 * Histogram.BYTES
const SLOTS_OFFSET = MARK_OFFSET + Float64Array.BYTES_PER_ELEMENT
const SLOT_BYTES = Float64Array.BYTES_PER_ELEMENT + Int32Array.BYTES_PER_ELEMENT

/**
 * The memory that a pool shares with one of its threads. The pool can read it while the thread is
 * too busy to answer, and after the thread has died.
 *
 * Each task that is offered to the thread has a ticket, which stays in a slot until one side claims
 * it: the thread to start the task, or the pool to take it back. So tasks can be sent ahead, which
 * makes tiny ones cheap, and can still go to another thread without ever starting twice.
 */
export class SharedState {
  readonly memory: SharedArrayBuffer
  readonly waitTimes: Histogram
  readonly runTimes: Histogram
  readonly #mark: Int32Array
  readonly #callTimes: Float64Array
  readonly #slots: Int32Array

  constructor(memory: SharedArrayBuffer) {
    this.memory = memory
    this.waitTimes = new Histogram(memory, 0)
    this.runTimes = new Histogram(memory, Histogram.BYTES)
    this.#mark = new Int32Array(memory, MARK_OFFSET, 1)
    const slots = (memory.byteLength - SLOTS_OFFSET) / SLOT_BYTES
    this.#callTimes = new Float64Array(memory, SLOTS_OFFSET, slots)
    this.#slots = new Int32Array(memory, SLOTS_OFFSET + this.#callTimes.byteLength)
  }

  /** @param offers The most tickets that will be unclaimed at once. */
  static create(offers: number): SharedState {
    return new SharedState(new SharedArrayBuffer(SLOTS_OFFSET + (offers + 1) * SLOT_BYTES))
  }

  /** Only the thread writes this. It publishes nothing else, so a plain access is enough. */
  get running(): Mark {
    return this.#mark[0] as Mark
  }

  set running(mark: Mark) {
    this.#mark[0] = mark
  }

  /**
   * Puts a ticket in its slot, unless an older ticket is still there. Only the pool fills slots,
   * and the message that carries the ticket publishes the stores.
   */
  tryOffer(ticket: number, calledAt: number): boolean {
    const slot = ticket % this.#slots.length
    if (this.#slots[slot] !== 0) return false
    this.#slots[slot] = ticket
    this.#callTimes[slot] = calledAt
    return true
  }

  /** When the task's `run` was called. Read it before the claim, which frees the slot. */
  calledAt(ticket: number): number {
    return this.#callTimes[ticket % this.#slots.length] as number
  }

  isUnclaimed(ticket: number): boolean {
    return Atomics.load(this.#slots, ticket % this.#slots.length) === ticket
  }

  /** Returns true to exactly one caller, on either side. */
  claim(ticket: number): boolean {
    return Atomics.compareExchange(this.#slots, ticket % this.#slots.length, ticket, 0) === ticket
  }
}
