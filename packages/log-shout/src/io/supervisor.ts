import { type Actor, fromSource, spawn, supervise } from "@log-shout/actor-core"
import { Checkpoint } from "../handlers/custom/checkpoint.ts"
import { prepareHandler, releasePrepared, runsUserCode } from "../handlers/open.ts"
import type { HandlerSpec } from "../handlers/spec.ts"
import { describe, HandlerError } from "./handler-error.ts"
import type { IOActorRef } from "./io-actor-ref.ts"
import { notice } from "./notice.ts"
import { HandlerMetrics } from "./shared/handler-metrics.ts"
import type serve from "./worker/main.ts"
import type { ActorArguments } from "./worker/main.ts"
import source from "./worker/main.ts?embed"

let body: typeof serve | undefined

/** The IO actors that this thread has started and not yet seen end, by their channel's address. */
const hosted = new Map<number, Actor>()

/** Says what happens instead when `launch` throws. */
export function noticeNoThreads(cause: unknown): void {
  const instead = "each log call writes its own record, to stderr for otlp and custom handlers"
  notice(`No thread can be started, so ${instead}. ${describe(cause)}`)
}

/** Leaves an outlet whose actor never started in a state that nobody waits for. */
export function markUnstarted({ channel, status }: IOActorRef): void {
  channel.dispose()
  status.starts.add()
  status.finish()
}

/** Makes a file handler's file, so that a bad path fails now and not at the first record. */
export function prepare(spec: HandlerSpec): void {
  try {
    releasePrepared(spec, prepareHandler(spec))
  } catch (cause) {
    const reason = `cannot open its file: ${describe(cause)}. Give it a path that can be written.`
    throw new HandlerError(spec.name, reason, { cause })
  }
}

/** Starts the outlet's IO actor. Throws if no thread can be started. */
export function launch(outlet: IOActorRef, statuses: SharedArrayBuffer, isHeir = false): void {
  for (const [address, other] of hosted) {
    if (other.status !== "running") hosted.delete(address)
  }
  body ??= fromSource<typeof serve>(source, "ioActor")
  const { assignment, spec } = outlet
  const checkpoint = runsUserCode(spec) ? prepareHandler(spec) : undefined
  const args: ActorArguments = { assignment, statuses, isHeir, checkpoint }
  const options = { args: [args] as [ActorArguments], name: `log-shout ${spec.name}`, daemon: true }
  // A custom handler's actor backs off by itself, since it knows when a flush is waiting. The
  // others run no code of the user's, so they start without the user's loaders and preloads.
  const actor = checkpoint
    ? supervise(body, { ...options, maxRestarts: Infinity, backoff: 10 })
    : spawn(body, { ...options, execArgv: [] })
  hosted.set(assignment.channel, actor)
  if (checkpoint) void killIfDismissed(outlet, actor, checkpoint)
}

/** Users' code heeds no flag, so its host ends the thread, whichever thread has dismissed it. */
async function killIfDismissed(outlet: IOActorRef, actor: Actor, checkpoint: SharedArrayBuffer) {
  const { status, channel, spec } = outlet
  await status.dismissed.waitAsync(0)
  // An actor that has ended unfinished has left its channel to an heir.
  if (status.finished || actor.status !== "running") return
  status.running.set(0)
  await Promise.all([actor.join().catch(() => undefined), actor.kill({ grace: 0 })])
  if (status.finished) return
  const passed = [...new Checkpoint(checkpoint).passedByThread().values()].reduce(
    (a, b) => a + b,
    0,
  )
  new HandlerMetrics(spec.name, status, () => false).abandonChannel(channel, passed)
}

/** The outlet's IO actor, if this thread has started it. */
export function hostedActor({ assignment }: IOActorRef): Actor | undefined {
  return hosted.get(assignment.channel)
}
