import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { HandlerError } from "../io/handler-error.ts"
import type { HandlerStats } from "../io/shared/handler-metrics.ts"
import type { Logger } from "../logger/logger.ts"
import { loggerFor } from "../logger/registry.ts"
import { severityOf, type Threshold } from "../record/levels.ts"
import { flush, readMemory, reopen, stats } from "../runtime/operations.ts"
import type { Plan } from "../runtime/plan.ts"
import { Handlers } from "./handlers.ts"

/** What the Effect logger needs of a registry, and what a program may ask of one. */
interface Loggers {
  /** The logger of a name: the same object that `getLogger` returns. */
  readonly getLogger: (name: string) => Pick<Logger, "isEnabled" | "log">
  /** The least level that any logger passes. */
  readonly leastLevel: Threshold
  /** Succeeds when every earlier record has been handed to its destination. */
  readonly flush: Effect.Effect<void, HandlerError>
  /** Reopens the files. */
  readonly reopen: Effect.Effect<void, HandlerError>
  /** The text that a memory handler holds. */
  readonly readMemory: (name: string) => Effect.Effect<string, HandlerError>
  /** The counts of each handler, by name. */
  readonly stats: Effect.Effect<Record<string, HandlerStats>>
}

/** The third layer: loggers by name. The process has one registry, whichever entry made it. */
export class Registry extends Context.Service<Registry, Loggers>()("log-shout/Registry") {
  /** The process's registry, over running handlers. */
  static readonly layer: Layer.Layer<Registry, never, Handlers> = Layer.effect(
    Registry,
    Effect.map(Handlers, ({ lease }) => ({
      getLogger: loggerFor,
      leastLevel: leastLevelIn(lease.plan),
      flush: operation(flush),
      reopen: operation(reopen),
      readMemory: (name: string) => operation(() => readMemory(name)),
      stats: Effect.sync(stats),
    })),
  )
}

function leastLevelIn({ defaults, loggers }: Plan): Threshold {
  return loggers.reduce(
    (least, { level }) => (severityOf(level) < severityOf(least) ? level : least),
    defaults.level,
  )
}

function operation<A>(run: () => Promise<A>): Effect.Effect<A, HandlerError> {
  return Effect.tryPromise({ try: run, catch: (error) => error as HandlerError })
}
