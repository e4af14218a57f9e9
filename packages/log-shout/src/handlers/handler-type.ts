import type { CommonSpec, commonOptions } from "./common-options.ts"
import type { DeliveryMetrics, Destination } from "./destination.ts"
import type { Options, ValuesOf } from "./option.ts"

/**
 * Everything that log-shout knows about one `type` of handler. To add a type, write one of these
 * in a new folder and list it in handler-types.ts.
 *
 * `O` declares the type's own keys. `Spec` is what they resolve to, with every default filled in.
 * A spec must be plain JSON, because it is sent to other threads. Export the type under a name, as
 * `FileType` is. Otherwise the declaration files lose the TSDoc of its keys.
 */
export interface HandlerType<O extends Options, Spec> {
  readonly options: O
  /** Only carries the type. It does not exist at run time. */
  readonly spec?: Spec

  /** @internal Reports problems that involve several keys. Any value may be of the wrong type. */
  check?(written: Readonly<Record<string, unknown>>, report: ReportProblem): void
  /**
   * @internal Fills in the defaults. The result may also hold this type's own defaults for the
   * common keys. It is undefined if the handler is switched off.
   */
  resolve(
    settings: HandlerSettings<O>,
    context: ResolveContext,
  ): (Spec & Partial<CommonSpec>) | undefined
  /** @internal Equal for two handlers of this type exactly when they write to the same place. */
  identify(spec: Spec & CommonSpec): string
  /** @internal The destination as `log-shout check` shows it. It must not show credentials. */
  describe(spec: Spec): string

  /**
   * @internal How the destination runs.
   * - `synchronous`: `open` and `write` return no promise, so any thread can do the writing.
   * - `asynchronous`: it needs the event loop of an IO actor.
   * - `supervised`: it runs a user's code, in an IO actor that is restarted after a crash.
   *
   * When there is no thread, the records of the last two kinds go to stderr.
   */
  readonly execution: "synchronous" | "asynchronous" | "supervised"
  /** @internal Runs on the configuring thread. What it returns is given to `open` as `prepared`. */
  prepare?(spec: Spec): SharedArrayBuffer | undefined
  /** @internal Frees whatever `prepare` acquired and `open` has not taken over. */
  release?(prepared: SharedArrayBuffer): void
  /** @internal */
  open(spec: Spec & CommonSpec, context: OpenContext): Destination | Promise<Destination>
}

/** A handler's checked keys: its own, and those that every handler has. */
export type HandlerSettings<O extends Options> = ValuesOf<O> & ValuesOf<typeof commonOptions>

/** Reports a problem with one of the handler's keys, which makes the configuration invalid. */
export type ReportProblem = (key: string, message: string) => void

export interface ResolveContext {
  /** The absolute path of the configuration file, if there is one. */
  readonly file: string | undefined
  readonly report: ReportProblem
  /** Tells the user of something that does not stop the application. */
  readonly warn: (message: string) => void
}

/** @internal */
export interface OpenContext {
  readonly metrics: DeliveryMetrics
  /** What `prepare` returned. It is shared memory, so it outlives a crash of the IO actor. */
  readonly prepared?: SharedArrayBuffer | undefined
  /** The text that the previous destination of a memory handler held. */
  readonly contents?: Uint8Array | undefined
  /** Imports a module. Bundlers rewrite `import()`, so the IO actor supplies this. */
  readonly load: (url: string) => Promise<unknown>
}
