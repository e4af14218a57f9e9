import { ActorError, type ActorErrorCode, summarize } from "../../errors.ts"
import { formatPath, type Step } from "../../sharing/path.ts"

/** Thrown inside the encoder for a part that cannot cross. Each level adds its step to the path. */
export class Refusal {
  readonly #what: string
  readonly #remedy: string
  readonly #code: ActorErrorCode
  readonly #steps: Step[] = []

  constructor(what: string, remedy: string, code: ActorErrorCode = "ERR_ACTOR_CANNOT_CROSS") {
    this.#what = what
    this.#remedy = remedy
    this.#code = code
  }

  /** The text that replaces the part in a {@link BestEffort} value. */
  get placeholder(): string {
    return `[${this.#what}]`
  }

  within(step: Step): void {
    this.#steps.push(step)
  }

  /** @param root What the sender calls the whole value. If empty, the path starts at its key. */
  toError(root: string): ActorError {
    const path = formatPath(root, this.#steps.toReversed()).replace(/^\./, "")
    return new ActorError(this.#code, `Cannot send ${path}: it is ${this.#what}. ${this.#remedy}`)
  }
}

/** What to throw at the sender for a failure of the encoder. */
export function explain(failure: unknown, root = "message"): unknown {
  return failure instanceof Refusal ? failure.toError(root) : failure
}

/** What to throw at the sender when structured clone refuses one of the extras. */
export function transferFailed(cause: unknown): ActorError {
  const message = `Cannot send the message (${summarize(cause)}). Leave that part out, or copy it.`
  return new ActorError("ERR_ACTOR_CANNOT_CROSS", message, { cause })
}

/** Marks a value that must arrive, such as a thrown one. A part that cannot be sent becomes text. */
export class BestEffort {
  readonly value: unknown

  constructor(value: unknown) {
    this.value = value
  }
}
