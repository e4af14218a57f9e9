import type { Word } from "./atomic.ts"
import type { ControlBlock } from "./control-block.ts"

/** On a busy machine a thread can take longer to start than a short `shutdownTimeout`. */
const START_MS = 10_000
/** Waiters look far more often than this, unless the whole process was suspended, actor and all. */
const LONGEST_STEP_MS = 500

/** Times how long one of an IO actor's counters has stood still. */
export class StallTimer {
  readonly #status: ControlBlock
  readonly #counter: Word
  #seen: number
  #lookedAt = performance.now()
  #elapsed = 0

  constructor(status: ControlBlock, counter: "progress" | "pulse") {
    this.#status = status
    this.#counter = status[counter]
    this.#seen = this.#counter.get()
  }

  /** Milliseconds since the counter was last seen to move. */
  get elapsed(): number {
    const value = this.#counter.get()
    const now = performance.now()
    if (value === this.#seen) this.#elapsed += Math.min(now - this.#lookedAt, LONGEST_STEP_MS)
    else this.#elapsed = 0
    this.#seen = value
    this.#lookedAt = now
    return this.#elapsed
  }

  outlasts(patience = this.#status.patience.get()): boolean {
    // Read first, because an actor moves its counters before it says that it has started.
    const isStarting = this.#status.starts.get() === 0 && this.#status.stalled.get() === 0
    return this.elapsed > (isStarting ? Math.max(patience, START_MS) : patience)
  }
}
