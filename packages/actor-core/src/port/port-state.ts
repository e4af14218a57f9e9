import { APART, type Cell } from "../transport/memory/cell.ts"

/**
 * The words of a cell that a port uses. An actor has the rest of its default port's cell. Both
 * counts go up in twos and wrap around, and have {@link CLOSED} added when the port closes.
 */
const Word = {
  sent: 0,
  /** Zero for no limit. */
  capacity: 1,
  /** One of {@link Role}. */
  role: 2,
  /** On a cache line of its own, since the owner writes it while senders write `sent`. */
  taken: APART,
} as const
export const PORT_WORDS = 3

const CLOSED = 1
const ONE = 2
const MAX_CAPACITY = 2 ** 30 - 1

const between = (taken: number, sent: number): number => ((sent & ~CLOSED) - (taken & ~CLOSED)) >> 1

export const Role = {
  /** A default port whose actor has not reached its thread yet. */
  awaited: 0,
  /** A default port, which lives as long as its actor. */
  default: 1,
  /** Made by `new Port`, and alive while any thread has it. */
  ordinary: 2,
} as const
export type Role = (typeof Role)[keyof typeof Role]

/**
 * A port's state in shared memory. The count of sends and the closed flag share a word. So a send is
 * either counted before the close, and then the owner waits for it, or it is refused.
 */
export class PortState {
  readonly cell: Cell
  readonly capacity: number

  constructor(cell: Cell) {
    this.cell = cell
    this.capacity = cell.load(Word.capacity) || Infinity
  }

  static open(cell: Cell, role: Role, capacity = Infinity): PortState {
    cell.store(Word.role, role)
    if (capacity <= MAX_CAPACITY) cell.store(Word.capacity, capacity)
    return new PortState(cell)
  }

  get role(): Role {
    return this.cell.load(Word.role) as Role
  }

  set role(role: Role) {
    this.cell.store(Word.role, role)
  }

  get isClosed(): boolean {
    return (this.cell.load(Word.sent) & CLOSED) !== 0
  }

  /** Messages sent and not yet taken. */
  get count(): number {
    return Math.max(0, between(this.cell.load(Word.taken), this.cell.load(Word.sent)))
  }

  /** Adds one message to the count, if the port is open and holds fewer than `limit`. */
  enter(limit: number): "entered" | "closed" | "full" {
    for (;;) {
      const sent = this.cell.load(Word.sent)
      if (sent & CLOSED) return "closed"
      if (limit !== Infinity && between(this.cell.load(Word.taken), sent) >= limit) return "full"
      if (this.cell.replace(Word.sent, sent, (sent + ONE) | 0)) return "entered"
    }
  }

  /** Takes one message off the count. */
  leave(): void {
    const before = this.cell.add(Word.taken, ONE)
    if (this.capacity === Infinity) return
    // A sender waits only on a value of `taken` at which it found the port full.
    if (between(before, this.cell.load(Word.sent)) >= this.capacity) this.cell.notify(Word.taken)
  }

  close(): void {
    this.#update(Word.sent, (sent) => sent | CLOSED)
    // Senders wait on `taken`. Changing it stops one that is about to wait from sleeping.
    this.#update(Word.taken, (taken) => taken | CLOSED)
  }

  /** Settles when the port may have room or have closed. */
  async awaitRoom(): Promise<void> {
    const taken = this.cell.load(Word.taken)
    const sent = this.cell.load(Word.sent)
    if (sent & CLOSED || between(taken, sent) < this.capacity) return
    await this.cell.changed(Word.taken, taken)
  }

  /** Settles every pending {@link awaitRoom}. A sender that still needs room waits again. */
  wakeSenders(): void {
    this.cell.notify(Word.taken)
  }

  #update(word: number, change: (value: number) => number): void {
    let value: number
    do value = this.cell.load(word)
    while (!this.cell.replace(word, value, change(value)))
    if (this.capacity !== Infinity) this.cell.notify(Word.taken)
  }
}
