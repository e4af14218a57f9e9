/**
 * Decides, for each task offered to a thread, between that thread starting it and the pool taking
 * it back. So tasks can be sent ahead, which is what makes tiny ones cheap, and still go to another
 * thread if this one is slow or dies. A slot holds a ticket until one side claims it.
 */
export class Claims {
  readonly memory: SharedArrayBuffer
  readonly #slots: Int32Array
  #lastTicket = 0

  constructor(memory: SharedArrayBuffer) {
    this.memory = memory
    this.#slots = new Int32Array(memory)
  }

  /** @param offers The most tickets that will be unclaimed at once. */
  static for(offers: number): Claims {
    return new Claims(new SharedArrayBuffer(4 * (offers + 1)))
  }

  /** For the pool. The message that carries the ticket publishes the store. */
  issue(): number {
    for (;;) {
      const ticket = (this.#lastTicket = (this.#lastTicket % 2 ** 30) + 1)
      const slot = ticket % this.#slots.length
      if (Atomics.compareExchange(this.#slots, slot, 0, ticket) === 0) return ticket
    }
  }

  isOpen(ticket: number): boolean {
    return Atomics.load(this.#slots, ticket % this.#slots.length) === ticket
  }

  /** True for exactly one caller, on either side. */
  claim(ticket: number): boolean {
    return Atomics.compareExchange(this.#slots, ticket % this.#slots.length, ticket, 0) === ticket
  }
}
