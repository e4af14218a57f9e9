import { setTimeout } from "../../../platform.ts"
import { isLoaded, load, lookUp, type SharedName } from "../../../sharing/shared-modules.ts"
import { STUCK_MS } from "../protocol.ts"

/**
 * The modules that a pool's thread imports for the bodies of its tasks. While one loads, only the
 * tasks that need it wait.
 */
export class BodyModules<Call extends { readonly ticket: number }> {
  readonly #loaded = new Set<string>()
  /** The calls that wait for each module that is loading, by ticket. */
  readonly #loading = new Map<string, Map<number, Call>>()
  readonly #onLoaded: (calls: Iterable<Call>) => void
  readonly #onFailure: () => void
  #hasFailed = false

  /** @param onFailure Runs once, when the first module fails to load or is found to be stuck. */
  constructor(onLoaded: (calls: Iterable<Call>) => void, onFailure: () => void) {
    this.#onLoaded = onLoaded
    this.#onFailure = onFailure
  }

  isLoaded(name: SharedName): boolean {
    const [module] = name
    return this.#loaded.has(module) || (!this.#loading.has(module) && isLoaded(name))
  }

  /** @throws What the module threw while it loaded. */
  bodyOf(name: SharedName): Function {
    try {
      return lookUp(name)
    } catch (failure) {
      this.reportFailure()
      throw failure
    }
  }

  /** Keeps the call until its module has loaded, or has failed to. */
  wait(name: SharedName, call: Call): void {
    const [module] = name
    const calls = this.#loading.get(module) ?? new Map<number, Call>()
    calls.set(call.ticket, call)
    if (this.#loading.has(module)) return
    this.#loading.set(module, calls)
    void load(name).then(() => {
      this.#loading.delete(module)
      this.#loaded.add(module)
      this.#onLoaded(calls.values())
    })
  }

  /** Drops a call that was given up. If its module then stays loading, the import is stuck. */
  cancel(ticket: number): void {
    for (const [module, calls] of this.#loading) {
      if (!calls.delete(ticket)) continue
      setTimeout(() => this.#loading.has(module) && this.reportFailure(), STUCK_MS)
    }
  }

  reportFailure(): void {
    if (!this.#hasFailed) this.#onFailure()
    this.#hasFailed = true
  }
}
