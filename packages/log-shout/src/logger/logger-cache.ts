import type { Logger } from "./logger.ts"

/**
 * One thread's loggers, by name. Names can be dynamic, so a logger that nobody holds is freed,
 * unless it has a level or fields that a new logger of its name would lack.
 */
export class LoggerCache {
  readonly #loggers = new Map<string, WeakRef<Logger>>()
  readonly #kept = new Set<Logger>()
  readonly #cleanup = new FinalizationRegistry<string>((name) => {
    // A new logger may have taken the name since this one was freed.
    if (this.get(name) === undefined) this.#loggers.delete(name)
  })

  get(name: string): Logger | undefined {
    return this.#loggers.get(name)?.deref()
  }

  add(name: string, logger: Logger): void {
    this.#loggers.set(name, new WeakRef(logger))
    this.#cleanup.register(logger, name)
  }

  /** Keeps a logger for as long as the thread lives. */
  keep(logger: Logger): void {
    this.#kept.add(logger)
  }
}
