// What an actor's thread does from its first line to its last.
import { defer, nextTick } from "../platform.ts"
import { setThreadOwner } from "../port/owner.ts"
import { hideThreadInit, type ThreadInit, threadInit } from "../thread-init.ts"
import { announceExit, connect } from "../transport/exchange.ts"
import type { Link } from "../transport/link.ts"
import { catchUp, hold } from "../transport/scheduler.ts"
import type { ActorContext } from "./actor-context.ts"
import { shareBytecode } from "./bootstrap.ts"
import { expectThreadActor, hostedActors, reportStrayError } from "./hosted-actors.ts"
import { writeOutputDirectly } from "./output.ts"
import { forwardOutcomes } from "./spawner.ts"
import { children, exitedEarly } from "./thread.ts"

export function runThread(): void {
  const { parent, port, daemon, terminals } = threadInit as ThreadInit
  hideThreadInit()
  const toParent = connect(parent, port)
  writeOutputDirectly(terminals)
  expectThreadActor((context) => {
    setThreadOwner(context)
    catchStrayErrors()
    exitAfter(context, toParent, daemon)
  })
  // Never released: the thread ends when its actor does, and no sooner.
  hold()
  catchUp()
}

/** If the body adds a listener of its own, the error is left to it, as in any Node program. */
function catchStrayErrors(): void {
  process.on("uncaughtException", (cause) => {
    if (process.listenerCount("uncaughtException") === 1) reportStrayError(cause)
  })
  process.on("unhandledRejection", (cause, promise) => {
    if (process.listenerCount("unhandledRejection") === 1) reportStrayError(cause, promise)
  })
}

/** Exits once the actor and all child threads have ended. Exiting sooner would stop the children. */
function exitAfter(context: ActorContext, parent: Link, daemon: boolean): void {
  let wasHolding = !daemon
  let isExiting = false
  let isWindingDown = false
  const update = (): void => {
    if (isExiting) return
    if (context.hasEnded && children.count > 0 && !children.areHolding && !isWindingDown) {
      // Only daemons are left, so the process may end with no `exit` event in this thread.
      isWindingDown = true
      process.emit("beforeExit", 0)
    }
    // Deferred, so that waiters and the rest of the inbox are served, and warnings are printed.
    if (context.hasEnded && children.count === 0) defer(() => nextTick(() => process.exit(0)))
    else {
      const isHolding = children.areHolding || (!daemon && !context.hasEnded)
      if (isHolding !== wasHolding) parent.post("holding", 0, isHolding)
      wasHolding = isHolding
    }
  }
  children.watch(update)
  context.onEnd((outcome) => {
    if (outcome.status === "aborted") for (const other of hostedActors()) other.end(outcome)
    update()
  })
  process.on("exit", (code) => {
    isExiting = true
    if (!context.hasEnded) context.end({ status: "aborted", cause: exitedEarly(code) })
    catchUp()
    forwardOutcomes()
    announceExit()
    shareBytecode()
  })
}
