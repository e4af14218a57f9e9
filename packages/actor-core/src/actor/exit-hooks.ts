import { inspect } from "node:util"
import { clearTimeout, setTimeout } from "../platform.ts"
import { warn } from "../warnings.ts"

/** How long all of one actor's exit hooks together are awaited. */
export const EXIT_HOOKS_TIMEOUT_MS = 5000

/** The clean-up functions that one actor has registered with `self.onExit`. */
export class ExitHooks {
  readonly #hooks = new Set<() => unknown>()

  get isEmpty(): boolean {
    return this.#hooks.size === 0
  }

  /** Returns a function that removes the hook. */
  add(hook: () => unknown): () => void {
    this.#hooks.add(hook)
    return () => void this.#hooks.delete(hook)
  }

  /** Runs the hooks one at a time, newest first. A failure or a timeout becomes a warning. */
  async run(actor: string): Promise<void> {
    let isLate = false
    let giveUp = (): void => {}
    const timer = setTimeout(() => {
      isLate = true
      warn(
        "ACTOR_EXIT_HOOK",
        `The exit hooks of ${actor} did not finish within ${EXIT_HOOKS_TIMEOUT_MS} ms, so it ends ` +
          "without them. Do slow clean-up in the body instead.",
      )
      giveUp()
    }, EXIT_HOOKS_TIMEOUT_MS)

    // A hook may add or remove others, hence the outer loop and the check.
    while (!this.isEmpty) {
      for (const hook of [...this.#hooks].reverse()) {
        if (!this.#hooks.delete(hook)) continue
        const finished = call(hook, actor)
        // After the timeout the remaining hooks still start, but none is awaited.
        if (isLate) continue
        await new Promise<void>((resolve) => void finished.then((giveUp = resolve)))
      }
    }
    clearTimeout(timer)
  }
}

async function call(hook: () => unknown, actor: string): Promise<void> {
  try {
    await hook()
  } catch (failure) {
    const message = `An exit hook of ${actor} failed. Catch the error in the hook to handle it.`
    warn("ACTOR_EXIT_HOOK", message, inspect(failure))
  }
}
