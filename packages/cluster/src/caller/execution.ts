import { AsyncLocalStorage } from "node:async_hooks"
import { createHash } from "node:crypto"
import type { Wait } from "../protocol.ts"

/** What a durable method adds to the calls that it makes. */
export interface Durability {
  /** The key of the method's own call. */
  readonly key: string
  /** Stores that the method has begun. Its first call to another entity waits for this. */
  begin(): Promise<void>
}

/** One run of a method, as the calls that it makes to other entities see it. */
export class Execution {
  /** The address of the entity whose method this is. */
  readonly address: string
  readonly durability: Durability | undefined
  /** The unanswered calls that the method awaits. */
  readonly waits = new Set<Wait>()
  readonly #onWait: () => void
  #isRunning = true
  #keyPrefix: string | undefined
  #keyCount = 0

  constructor(address: string, durability: Durability | undefined, onWait: () => void) {
    this.address = address
    this.durability = durability
    this.#onWait = onWait
  }

  /** False once the method has ended. A timer that it left behind then calls like anyone else. */
  get isRunning(): boolean {
    return this.#isRunning
  }

  /** The key of a durable method's next call. A replay of the method derives the same keys. */
  deriveKey(): string | undefined {
    if (!this.durability) return undefined
    this.#keyPrefix ??= createHash("sha256")
      .update(`${this.address}\n${this.durability.key}`)
      .digest("base64url")
    return `derived:${this.#keyPrefix}:${++this.#keyCount}`
  }

  addWait(wait: Wait): void {
    if (!this.#isRunning) return
    this.waits.add(wait)
    this.#onWait()
  }

  end(): void {
    this.#isRunning = false
    this.waits.clear()
  }
}

/** What the code of an entity runs within. A constructor or a disposer has no execution. */
export interface EntityScope {
  /** The `Caller` of the node that the entity is on. */
  readonly caller: object
  readonly execution?: Execution
}

export const entityScope: AsyncLocalStorage<EntityScope> = new AsyncLocalStorage()

/**
 * The promise of a call that a method makes. It reports when it is first awaited, because a call
 * whose result the method ignores cannot be part of a cycle of waits.
 */
export class ObservedPromise<Value> extends Promise<Value> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  onAwait: (() => void) | undefined

  // oxlint-disable-next-line unicorn/no-thenable -- `await` calls this, which is the purpose.
  override then<Fulfilled = Value, Rejected = never>(
    onFulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    if (onFulfilled) this.onAwait?.()
    const derived = super.then(onFulfilled, onRejected)
    if (onFulfilled) return derived
    // `call.catch(handler)` is a wait only if its own promise is awaited in turn.
    const observed = new ObservedPromise<Fulfilled | Rejected>((resolve) => resolve(derived))
    observed.onAwait = () => this.onAwait?.()
    return observed
  }
}
