// What an actor's thread does from its first line to its last.
import { defer } from "../platform.ts"
import { setThreadOwner } from "../port/owner.ts"
import { hideThreadInit, type ThreadInit, threadInit } from "../thread-init.ts"
import { connect, sayFarewell } from "../transport/exchange.ts"
import type { Link } from "../transport/link.ts"
import { catchUp, hold } from "../transport/scheduler.ts"
import type { ActorContext } from "./actor-context.ts"
import { shareBytecode } from "./bootstrap.ts"
import { abortCurrent, expectThreadActor, hostedActors } from "./hosted-actors.ts"
import { writeOutputDirectly } from "./output.ts"
import { forwardOutcomes } from "./spawner.ts"
import { children, exitedEarly } from "./thread.ts"

export function runThread(): void {
  const { parent, port, daemon } = threadInit as ThreadInit
  hideThreadInit()
  const toParent = connect(parent, port)
  writeOutputDirectly()
  expectThreadActor((context) => {
    setThreadOwner(context)
    abortOnStrayErrors()
    endWith(context, toParent, daemon)
  })
  // Never released: the thread ends when its actor does, and no sooner.
  hold()
  catchUp()
}

/** A listener of the body's own takes charge, as it would in any Node program. */
function abortOnStrayErrors(): void {
  process.on("uncaughtException", (cause) => {
    if (process.listenerCount("uncaughtException") === 1) abortCurrent(cause)
  })
  process.on("unhandledRejection", (cause) => {
    if (process.listenerCount("unhandledRejection") === 1) abortCurrent(cause)
  })
}

/** Node stops a thread's children with it, so after its actor has ended the thread waits for them. */
function endWith(context: ActorContext, parent: Link, daemon: boolean): void {
  let wasHolding = !daemon
  let isExiting = false
  let isWindingDown = false
  const review = (): void => {
    if (isExiting) return
    if (context.hasEnded && children.count > 0 && !children.areHolding && !isWindingDown) {
      // Only daemons are left, so the process may end with no `exit` event in this thread.
      isWindingDown = true
      process.emit("beforeExit", 0)
    }
    // Deferred, so that waiters and the rest of the inbox are served first.
    if (context.hasEnded && children.count === 0) defer(() => process.exit(0))
    else {
      const isHolding = children.areHolding || (!daemon && !context.hasEnded)
      if (isHolding !== wasHolding) parent.post("holding", 0, isHolding)
      wasHolding = isHolding
    }
  }
  children.watch(review)
  context.onEnd((outcome) => {
    if (outcome.status === "aborted") for (const neighbour of hostedActors()) neighbour.end(outcome)
    review()
  })
  process.on("exit", (code) => {
    isExiting = true
    if (!context.hasEnded) context.end({ status: "aborted", cause: exitedEarly(code) })
    catchUp()
    forwardOutcomes()
    sayFarewell()
    shareBytecode()
  })
}
