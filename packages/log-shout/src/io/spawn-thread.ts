import { type Actor, fromSource, runInContext, spawn } from "@log-shout/actor-core"
import { runsUserCode, writesSynchronously } from "../handlers/open.ts"
import type serve from "./worker/main.ts"
import type { ThreadArguments } from "./worker/main.ts"
import source from "./worker/main.ts?embed"

let body: typeof serve | undefined

/**
 * Starts the thread of an IO actor. Users' code gets the application's preloads and loaders. A
 * built-in handler needs none, and one that calls `configure` must not run again in its thread.
 *
 * @throws ActorError if Node will not start a thread.
 */
export function spawnThread(args: Omit<ThreadArguments, "body">): Actor {
  body ??= fromSource<typeof serve>(source, "ioActor")
  const { spec } = args.descriptor
  // A network client keeps the flags that are not preloads, since some of them affect connections.
  const options = runsUserCode(spec)
    ? { args: [{ ...args, body }] as const }
    : {
        args: [args] as const,
        preloads: false,
        execArgv: writesSynchronously(spec) ? [] : undefined,
      }
  // The thread must not inherit the context of whichever request happens to start it.
  return runInContext(undefined, () =>
    spawn(body as typeof serve, { ...options, name: `log-shout ${spec.name}`, daemon: true }),
  )
}
