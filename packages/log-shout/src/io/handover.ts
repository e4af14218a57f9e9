// An IO actor ends with the plain worker that started it. So the thread that outlives all others
// starts an heir for it, which goes on reading the same channel.
import { Channel } from "@log-shout/actor-core"
import type { IOActorRef } from "./io-actor-ref.ts"
import { replyChannel } from "./shared/reply.ts"
import { StallTimer } from "./shared/stall-timer.ts"
import { launch } from "./supervisor.ts"

/** Replaces an IO actor that another thread has started with one of this thread's. */
export function adopt(outlet: IOActorRef, statuses: SharedArrayBuffer): void {
  const { status } = outlet
  if (status.finished || !status.adopted.swap(0, 1)) return
  askToLeave(outlet)
  try {
    launch(outlet, statuses, true)
  } catch (error) {
    // Writers wait without limit for an actor that has been adopted.
    status.adopted.set(0)
    throw error
  }
}

/** Stops this thread's IO actor between two batches, so that its heir writes none of them twice. */
export function prepareHandover(outlet: IOActorRef): void {
  const { status } = outlet
  if (status.finished || status.stalled.get() === 1) return
  const farewell = askToLeave(outlet)
  const stall = new StallTimer(status, "progress")
  while (farewell.queuedBytes === 0 && !farewell.closed && !status.finished) {
    if (stall.outlasts()) return
    status.news.wait(status.news.get(), 1)
  }
}

/** Returns the channel on which the actor says that it has left. */
function askToLeave(outlet: IOActorRef): Channel {
  const { heir } = outlet.status
  // The old thread does not stay to send in pieces, so what a memory handler holds must fit whole.
  const farewell = replyChannel(outlet.spec.type === "memory" ? outlet.spec.maxBytes : 0)
  if (!heir.swap(0, farewell.address)) farewell.dispose()
  outlet.flush()
  return Channel.at(heir.get())
}
