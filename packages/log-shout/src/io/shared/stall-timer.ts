import type { Status } from "./status.ts"
import type { Word } from "./words.ts"

/** On a busy machine a thread can take longer to start than a short `shutdownTimeout`. */
const START_MS = 10_000

/** Times how long one of an IO actor's counters has stood still. */
export class StallTimer {
  readonly #status: Status
  readonly #counter: Word
  #seen: number
  #since = performance.now()

  constructor(status: Status, counter: "progress" | "pulse") {
    this.#status = status
    this.#counter = status[counter]
    this.#seen = this.#counter.get()
  }

  /** Milliseconds since the counter was last seen to move. */
  get elapsed(): number {
    const value = this.#counter.get()
    const now = performance.now()
    if (value !== this.#seen) {
      this.#seen = value
      this.#since = now
    }
    return now - this.#since
  }

  outlasts(patience = this.#status.patience.get()): boolean {
    // Read first, because an actor moves its counters before it says that it has started.
    const started = this.#status.starts.get() > 0
    return this.elapsed > (started ? patience : Math.max(patience, START_MS))
  }
}
