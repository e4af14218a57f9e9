// Before its first write, a writer waits for whoever may still be writing earlier records.
import { Channel } from "@log-shout/actor-core"
import { ControlBlock } from "./control-block.ts"
import type { IOActorDescriptor } from "./descriptor.ts"
import { HandlerMetrics } from "./handler-metrics.ts"
import { receiveReply } from "./reply.ts"
import { StallTimer } from "./stall-timer.ts"

/** How long an idle thread gets to confirm a handover. It reads no more, even if it is late. */
const IDLE_ANSWER_MS = 250

/**
 * Blocks until the actors that served this destination before a `configure` have stopped, or have
 * no heartbeat. Their progress counts as this actor's, and it inherits their unreported drops.
 */
export function awaitPredecessors(
  table: SharedArrayBuffer,
  { id, spec, predecessors }: IOActorDescriptor,
  metrics: HandlerMetrics,
): void {
  const control = new ControlBlock(table, id)
  for (const descriptor of predecessors) {
    const predecessor = new ControlBlock(table, descriptor.id)
    // The thread that called `configure` closes it too, but may have been killed before it could.
    const channel = Channel.at(descriptor.channel)
    channel.close()
    if (predecessor.stopIfDirect()) channel.dispose()
    const stall = new StallTimer(predecessor, "heartbeat")
    for (let { phase, progress } = predecessor; phase !== "stopped"; { phase } = predecessor) {
      if (stall.hasExpired() || !metrics.keepWaiting()) break
      predecessor.waitWhile(phase, 50)
      if (progress !== predecessor.progress) control.recordProgress()
      progress = predecessor.progress
    }
    if (predecessor.isReused) continue
    metrics.inheritDrops(new HandlerMetrics(table, { id: descriptor.id, spec }))
  }
}

/**
 * Blocks until the thread that was asked to hand over has let go of the channel, and returns the
 * text that it held if it was a memory handler. That thread may also have died with its parent.
 *
 * The handover was requested before `isBusy` is read here, and that thread sets `isBusy` before it
 * looks for a request. So once it is seen idle, it reads no more. A batch that it died in is
 * written again.
 */
export function awaitHandover(control: ControlBlock): Buffer | undefined {
  const reply = Channel.at(control.handoverReplyTo)
  if (reply.closed) return undefined
  const stall = new StallTimer(control, "heartbeat")
  return receiveReply(reply, () => {
    const timeoutMs = control.isBusy ? control.stallTimeoutMs / 2 : IDLE_ANSWER_MS
    return !control.isStopped && control.isThreadAlive !== false && stall.elapsed < timeoutMs
  })
}
