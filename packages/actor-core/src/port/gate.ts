import type { Cell } from "../transport/memory/cell.ts"

/** The words of a cell that a port uses. An actor has the rest of its default port's cell. */
const Word = {
  /** Twice the messages sent and not yet taken, plus {@link CLOSED}. */
  load: 0,
  /** Zero for no limit. */
  capacity: 1,
  /** One of {@link Role}. */
  role: 2,
} as const
export const PORT_WORDS = 3

const CLOSED = 1
const ONE = 2
const MAX_CAPACITY = 2 ** 30 - 1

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
 * What every thread knows of a port. The count and the closed mark share one word, so a send is
 * either counted before the close, and waited for by the owner, or refused.
 */
export class Gate {
  readonly cell: Cell
  readonly capacity: number

  constructor(cell: Cell) {
    this.cell = cell
    this.capacity = cell.load(Word.capacity) || Infinity
  }

  static open(cell: Cell, role: Role, capacity = Infinity): Gate {
    cell.store(Word.role, role)
    if (capacity <= MAX_CAPACITY) cell.store(Word.capacity, capacity)
    return new Gate(cell)
  }

  get role(): Role {
    return this.cell.load(Word.role) as Role
  }

  set role(role: Role) {
    this.cell.store(Word.role, role)
  }

  get isClosed(): boolean {
    return (this.cell.load(Word.load) & CLOSED) !== 0
  }

  get count(): number {
    return Math.max(0, this.cell.load(Word.load) >> 1)
  }

  /** Counts one message in, if the port is open and holds fewer than `limit`. */
  enter(limit: number): "entered" | "closed" | "full" {
    for (;;) {
      const load = this.cell.load(Word.load)
      if (load & CLOSED) return "closed"
      if (load >> 1 >= limit) return "full"
      if (this.cell.replace(Word.load, load, load + ONE)) return "entered"
    }
  }

  /** Counts one message out. */
  leave(): void {
    const before = this.cell.add(Word.load, -ONE) >> 1
    // A recount may have left out a message that was on its way.
    if (before <= 0) this.cell.add(Word.load, ONE)
    else if (before >= this.capacity) this.cell.notify(Word.load)
  }

  close(): void {
    this.#update((load) => load | CLOSED)
  }

  /** Repairs the count after a sender may have died between counting a message and sending it. */
  recount(queued: number): void {
    this.#update((load) => queued * ONE + (load & CLOSED))
  }

  /** Settles when the port may have room or have closed. */
  async awaitRoom(): Promise<void> {
    const load = this.cell.load(Word.load)
    if (!(load & CLOSED) && load >> 1 >= this.capacity) await this.cell.changed(Word.load, load)
  }

  #update(change: (load: number) => number): void {
    let load: number
    do load = this.cell.load(Word.load)
    while (!this.cell.replace(Word.load, load, change(load)))
    if (this.capacity !== Infinity) this.cell.notify(Word.load)
  }
}
