import { now } from "../../handlers/clock.ts"
import type { ControlBlock } from "./control-block.ts"

/** On a busy machine a thread can take longer to start than a short `shutdownTimeout`. */
const START_TIMEOUT_MS = 10_000
/** Waiters look far more often than this. A longer gap means that the process was suspended. */
const LONGEST_STEP_MS = 500

/** Measures how long an IO actor has gone without progress, or without a heartbeat. */
export class StallTimer {
  readonly #control: ControlBlock
  readonly #counter: "progress" | "heartbeat"
  #seen: number
  #lookedAt = now()
  #elapsed = 0

  constructor(control: ControlBlock, counter: "progress" | "heartbeat") {
    this.#control = control
    this.#counter = counter
    this.#seen = control[counter]
  }

  /** Milliseconds since the counter was last seen to move. */
  get elapsed(): number {
    const value = this.#control[this.#counter]
    const time = now()
    if (value === this.#seen) this.#elapsed += Math.min(time - this.#lookedAt, LONGEST_STEP_MS)
    else this.#elapsed = 0
    this.#seen = value
    this.#lookedAt = time
    return this.#elapsed
  }

  hasExpired(timeoutMs = this.#control.stallTimeoutMs): boolean {
    // The phase is read before `elapsed`, because a thread records progress before it runs.
    const isStarting = this.#control.phase === "starting" && !this.#control.isStalled
    return this.elapsed > (isStarting ? Math.max(timeoutMs, START_TIMEOUT_MS) : timeoutMs)
  }
}
