import { type Actor, fromSource, spawn, supervise } from "@log-shout/actor-core"
import { Bookmark } from "../../handlers/bookmark.ts"
import { checkWritable } from "../../handlers/log-file.ts"
import type { HandlerSpec } from "../../handlers/spec.ts"
import type serve from "../actor/main.ts"
import type { ActorArguments } from "../actor/main.ts"
import source from "../actor/main.ts?embed"
import { describe, HandlerError } from "../handler-error.ts"
import { Accounts } from "../shared/accounts.ts"
import { notice } from "../shared/notice.ts"
import { type Drain, finish } from "./drain.ts"
import type { Outlet } from "./outlet.ts"

let body: typeof serve | undefined

/** The IO actors that this thread has started and not yet seen end, by their channel's address. */
const hosted = new Map<number, { actor: Actor; args: ActorArguments }>()

/** Says what happens instead when `launch` throws. */
export function noticeNoThreads(cause: unknown): void {
  const instead = "each log call writes its own record, to stderr for otlp and custom handlers"
  notice(`No thread can be started, so ${instead}. ${describe(cause)}`)
}

/** Leaves an outlet whose actor never started in a state that nobody waits for. */
export function markUnstarted({ channel, status }: Outlet): void {
  channel.dispose()
  status.starts.add()
  status.finish()
}

/** Makes a file handler's file, so that a bad path fails now and not at the first record. */
export function prepare(spec: HandlerSpec): void {
  if (spec.type !== "file") return
  try {
    checkWritable(spec.path)
  } catch (cause) {
    const reason = `cannot open its file: ${describe(cause)}. Give it a path that can be written.`
    throw new HandlerError(spec.name, reason, { cause })
  }
}

/** Starts the outlet's IO actor. Throws if no thread can be started. */
export function launch(outlet: Outlet, statuses: SharedArrayBuffer, isHeir = false): void {
  for (const [address, other] of hosted) {
    if (other.actor.status !== "running") hosted.delete(address)
  }
  body ??= fromSource<typeof serve>(source, "ioActor")
  const { assignment, spec } = outlet
  const bookmark = spec.type === "custom" ? Bookmark.memory() : undefined
  const args: ActorArguments = { assignment, statuses, isHeir, bookmark }
  const options = { args: [args] as [ActorArguments], name: `log-shout ${spec.name}`, daemon: true }
  // A custom handler's actor backs off by itself, since it knows when a flush is waiting. The
  // others run no code of the user's, so they start without the user's loaders and preloads.
  const actor = bookmark
    ? supervise(body, { ...options, maxRestarts: Infinity, backoff: 10 })
    : spawn(body, { ...options, execArgv: [] })
  hosted.set(assignment.channel, { actor, args })
}

export function isHostedHere({ assignment }: Outlet): boolean {
  return hosted.has(assignment.channel)
}

/**
 * Lets each actor write what it has, and waits for its thread to end. One that stalls is ended by
 * force, with its records counted as dropped, if `isExpendable` says so. Never rejects.
 */
export async function retire(
  outlets: readonly Outlet[],
  isExpendable: (outlet: Outlet) => boolean = () => true,
): Promise<Drain[]> {
  const drains = outlets.map((outlet) => outlet.close())
  await Promise.all(
    outlets.map(async (outlet, index) => {
      const drain = drains[index] as Drain
      await finish([drain])
      if (drain.outcome === "stalled" && isExpendable(outlet)) await dismiss(outlet)
      if (!outlet.status.finished) return
      // Finishing is the actor's last act, and whatever went wrong is in its status already.
      await hosted
        .get(outlet.assignment.channel)
        ?.actor.join()
        .catch(() => undefined)
    }),
  )
  return drains
}

async function dismiss(outlet: Outlet): Promise<void> {
  const { status, channel, spec } = outlet
  status.dismissed.set(1)
  const { actor, args } = hosted.get(channel.address) ?? {}
  if (!actor || !args?.bookmark) return finish([outlet.close(1000)])

  // Users' code heeds no flag, so its thread is ended and its last duties fall to us.
  hosted.delete(channel.address)
  status.running.set(0)
  await Promise.all([actor.join().catch(() => undefined), actor.kill({ grace: 0 })])
  if (status.finished) return
  let unwritten = 0
  channel.reader().read(() => unwritten++)
  for (const passed of new Bookmark(args.bookmark).passedByThread().values()) unwritten -= passed
  new Accounts(spec.name, status, () => false).abandoned(unwritten)
  channel.dispose()
  status.finish()
}
