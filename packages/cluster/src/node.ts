import { setTimeout as sleep } from "node:timers/promises"
import { runInContext, StoppedError } from "@log-shout/actor-core"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Logger from "effect/Logger"
import * as References from "effect/References"
import * as Scope from "effect/Scope"
import { Caller } from "./caller/caller.ts"
import { effectLogger, type Report } from "./diagnostics.ts"
import { Host } from "./host/host.ts"
import { maintain } from "./host/maintenance.ts"
import type { Settings } from "./options.ts"
import type { NodeStatus } from "./status.ts"
import { databaseError } from "./store/database.ts"
import { LocalCalls } from "./transport/local-calls.ts"
import { memoryBackend } from "./transport/memory-backend.ts"
import { postgresBackend } from "./transport/postgres-backend.ts"
import { makeTransport, serveShards } from "./transport/shards.ts"

/** How long opening may take in all, for a database that accepts a connection and then hangs. */
const OPEN_TIMEOUT_MS = 15_000

/** How long a new node waits for its shards. After that it starts anyway, and they follow. */
const SETTLE_TIMEOUT_MS = 5000

/** How long a leaving node waits for its disposers, and then for its connections to close. */
const CLOSE_TIMEOUT_MS = 5000

/** One member of a cluster, from joining to leaving. Both entries are thin layers over it. */
export interface Node {
  readonly address: string | undefined
  readonly caller: Caller
  status(): Promise<NodeStatus[]>
  leave(): Promise<void>
}

export async function startNode(settings: Settings, report: Report): Promise<Node> {
  const { backend, transport, caller, host, close } = await open(settings, report)
  const isSettled = (): Promise<boolean> => backend.isSettled().catch(() => false)
  await waitUntil(isSettled, SETTLE_TIMEOUT_MS, 50)
  const maintenance = new AbortController()
  if (settings.server) void maintain(backend.store, transport, maintenance.signal)

  async function leave(): Promise<void> {
    maintenance.abort()
    caller.beginLeaving()
    host.beginLeaving(caller.nodeId)
    await backend.announceLeaving()
    if (!(await waitUntil(() => caller.isIdle && host.isIdle, settings.callTimeout, 5))) {
      report("warn", "The node leaves with calls unfinished, as callTimeout has passed.", {})
    }
    await within(CLOSE_TIMEOUT_MS, host.drain())
    // Whatever is still running has had its time.
    void host.close()
    // The store closes before the remaining calls reject. A durable method that is cut off by that
    // rejection must not be stored as one that threw, so that the next node runs it again.
    await close()
    caller.close()
  }

  let leaving: Promise<void> | undefined
  return {
    address: backend.address,
    caller,
    status: () =>
      leaving
        ? Promise.reject(new StoppedError("This node has left the cluster, so it has no status."))
        : backend.status(),
    leave: () => (leaving ??= leave()),
  }
}

/** Builds the node's parts in one Effect scope, which `close` closes. */
async function open(
  { database, server, types, idleTimeout, callTimeout }: Settings,
  report: Report,
) {
  const scope = Scope.makeUnsafe()
  // A node that is shutting down misses its own membership, which is no cause for a warning.
  const logger = effectLogger((...entry) => scope.state._tag !== "Closed" && report(...entry))
  const context = Context.make(Scope.Scope, scope).pipe(
    Context.add(Logger.CurrentLoggers, new Set([logger])),
    Context.add(References.TracerEnabled, false),
  )
  const run = Effect.runPromiseWith(context)
  const close = (): Promise<void> => within(CLOSE_TIMEOUT_MS, run(Scope.close(scope, Exit.void)))

  const parts = Effect.gen(function* () {
    const local = new LocalCalls()
    const backend = yield* database ? postgresBackend(database, server, local) : memoryBackend
    const transport = yield* Effect.provideContext(makeTransport(local), backend.cluster)
    const caller = new Caller(transport, callTimeout)
    const host = new Host(types, { caller, transport, store: backend.store, idleTimeout, report })
    yield* Effect.provideContext(serveShards(host, local), backend.cluster)
    return { backend, transport, caller, host, close }
  })
  try {
    // The node's own timers must not keep the logging context of whoever started it.
    return await runInContext(undefined, () => run(Effect.timeout(parts, OPEN_TIMEOUT_MS)))
  } catch (error) {
    await close()
    throw database ? databaseError(database, error) : error
  }
}

/** Resolves to whether the condition came true in time. */
async function waitUntil(
  condition: () => boolean | Promise<boolean>,
  timeout: number,
  interval: number,
): Promise<boolean> {
  const deadline = performance.now() + timeout
  while (!(await condition())) {
    if (performance.now() >= deadline) return false
    await sleep(interval)
  }
  return true
}

/** Waits for `work`, but no longer than `timeout`. */
function within(timeout: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, timeout)
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
