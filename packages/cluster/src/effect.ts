import type { ActorError, CrashedError, StoppedError, TimeoutError } from "@log-shout/actor-core"
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { CallOptions } from "./caller/call-options.ts"
import { createStub } from "./caller/stub.ts"
import type { MethodName } from "./caller/stub-type.ts"
import type { Report } from "./diagnostics.ts"
import type { EntityClass } from "./entity-type.ts"
import { type ClusterError, summarize } from "./errors.ts"
import { type Node, startNode } from "./node.ts"
import { type ClusterOptions, checkOptions } from "./options.ts"
import type { NodeStatus } from "./status.ts"

export { entity } from "./caller/stub.ts"
export { ClusterError } from "./errors.ts"

/** The entity's own code threw. `cause` is what it threw, with its name, fields and stack. */
export class EntityError extends Data.TaggedError("EntityError")<{
  readonly message: string
  readonly cause: unknown
}> {}

/** What joining can fail with. The `ActorError` is for a bad option or class. */
export type JoinError = ClusterError | ActorError<"ActorError">

/** What a call can fail with. The `ActorError` is for a bad id, a limit or a value that is not data. */
export type CallError = EntityError | JoinError | TimeoutError | CrashedError | StoppedError

/** Stands for an entity. Each method gives an Effect, which makes the call each time that it runs. */
export type EffectStub<Instance> = {
  readonly [Key in MethodName<Instance>]: Instance[Key] extends (
    ...args: infer Args
  ) => infer Result
    ? (...args: Args) => Effect.Effect<Awaited<Result>, CallError>
    : never
}

/** This process's membership of a cluster, which `layer` provides. */
export class Cluster extends Context.Service<
  Cluster,
  {
    /** The advertised `host:port`. It is `"memory"` without a database, and `undefined` for a client. */
    readonly address: string | undefined
    /** A stub of the entity of this class and id. To give a call up, interrupt it. */
    entity<Instance extends object>(
      Class: EntityClass<Instance>,
      id: string,
      options?: Omit<CallOptions, "signal">,
    ): EffectStub<Instance>
    /** The live nodes and their shares of the shards, sorted by address. */
    readonly status: Effect.Effect<NodeStatus[], ClusterError | StoppedError>
  }
>()("@log-shout/cluster/Cluster") {}

/**
 * Joins a cluster, as `joinCluster` does, and leaves it when the layer's scope closes. The cluster's
 * diagnostics go to the Effect loggers that the layer is built with.
 */
export function layer(options: ClusterOptions): Layer.Layer<Cluster, JoinError> {
  return Layer.effect(Cluster)(
    Effect.gen(function* () {
      const report = reportTo(yield* Effect.context())
      const node = yield* Effect.acquireRelease(
        attempt<Node, JoinError>(async () => startNode(checkOptions(options), report)),
        ({ leave }) => Effect.promise(leave),
      )
      return {
        address: node.address,
        entity: (Class, id, callOptions) =>
          createStub(Class, id, (method, args) =>
            attempt((signal) => {
              const target = { Class, id, options: { ...callOptions, signal }, mapThrown }
              return node.caller.call(target, method, args)
            }),
          ),
        status: attempt(node.status),
      }
    }),
  )
}

/** Everything that a node rejects with is one of the tagged errors. */
function attempt<Value, Failure>(
  work: (signal: AbortSignal) => Promise<Value>,
): Effect.Effect<Value, Failure> {
  return Effect.tryPromise({ try: work, catch: (error) => error as Failure })
}

function mapThrown(cause: unknown): EntityError {
  return new EntityError({
    message: cause instanceof Error ? cause.message : summarize(cause),
    cause,
  })
}

function reportTo(context: Context.Context<never>): Report {
  const logs = { info: Effect.logInfo, warn: Effect.logWarning, error: Effect.logError }
  return (level, message, fields) =>
    void Effect.runForkWith(context)(Effect.annotateLogs(logs[level](message), fields))
}
