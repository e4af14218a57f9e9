import { isMainThread, threadId } from "node:worker_threads"
import { Actor } from "@log-shout/actor-core"
import { addExitHook, drainBlocking } from "../io/exit-hooks.ts"
import { IOActorSupervisor } from "../io/supervisor.ts"
import type { ConnectedSnapshot, Connections } from "./connections.ts"
import type { LoggingRuntime } from "./logging-runtime.ts"

/** The signals of `flushOnSignals`, with their numbers. */
const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 } as const
type Signal = keyof typeof SIGNALS

/** Makes sure that records are written however this thread ends. Later calls do nothing. */
export function watchProcess(runtime: LoggingRuntime, connections: Connections): void {
  if (connections.onChange) return
  if (threadId === connections.store.memory.rootThread) watchRootThread(runtime, connections)
  else watchOtherThread(connections)
}

/** The root thread outlives the others, so it takes over their IO actors and closes them all. */
function watchRootThread(runtime: LoggingRuntime, connections: Connections): void {
  const flushOnSignal = (signal: Signal): void => {
    drainBlocking(connections.current.all, "flush")
    // Libraries such as signal-exit act only if theirs is the last listener, so this one leaves.
    process.off(signal, flushOnSignal)
    if (process.listenerCount(signal) === 0) dieOf(signal)
    else void Promise.resolve().then(() => follow(connections.current))
  }

  const follow = ({ snapshot, all }: ConnectedSnapshot): void => {
    for (const actor of all) if (actor.descriptor.needsTakeover) IOActorSupervisor.takeOver(actor)
    if (!isMainThread) return
    const isWanted = snapshot?.plan.flushOnSignals && !snapshot.isShutDown
    for (const signal of Object.keys(SIGNALS) as Signal[]) {
      if (!isWanted) process.off(signal, flushOnSignal)
      else if (!process.listeners(signal).includes(flushOnSignal as () => void)) {
        process.prependListener(signal, flushOnSignal as () => void)
      }
    }
  }

  connections.onChange = follow
  void refreshOnPublish(connections)
  addExitHook({ first: () => connections.current.all, last: () => runtime.markShutDown() })
  if (isMainThread) return
  // An actor's thread stays for its IO actors after it has ended, so `exit` would come too late.
  process.on("beforeExit", () => {
    if (Actor.current.status === "running") drainBlocking(connections.current.all, "flush")
    else drainBlocking(runtime.markShutDown(), "close")
  })
}

/** Any other thread only has to look after the IO actors that would end with it. */
function watchOtherThread(connections: Connections): void {
  const supervised = () => connections.current.all.filter(({ supervisor }) => supervisor)
  connections.onChange = () => {}
  addExitHook({
    first: supervised,
    last() {
      for (const { supervisor } of supervised()) supervisor?.handOver()
      return []
    },
  })
}

/** Reading `current` calls `onChange`. The wait does not keep the process alive. */
async function refreshOnPublish(connections: Connections): Promise<never> {
  for (;;) await connections.store.revision.waitAsync(connections.current.revision)
}

/** Ends the process as the signal would have, or else with the exit code that a shell gives it. */
function dieOf(signal: Signal): void {
  try {
    // The kernel ignores a signal that process 1 does not handle.
    if (process.pid !== 1) return void process.kill(process.pid, signal)
  } catch {
    // Windows delivers SIGHUP when the console closes, and cannot raise it.
  }
  process.exit(128 + SIGNALS[signal])
}
