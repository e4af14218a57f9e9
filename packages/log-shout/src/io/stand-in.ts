import { isLocal, openLocal } from "../handlers/open.ts"
import type { IOActorRef } from "./io-actor-ref.ts"
import { Reader } from "./shared/control-block.ts"
import { HandlerMetrics } from "./shared/handler-metrics.ts"
import { StallTimer } from "./shared/stall-timer.ts"
import { writeOnce } from "./write-once.ts"

/** Few enough records to fit in a pipe. With more, the actor's start is not what takes the time. */
const SMALL_BACKLOG = 16 * 1024

/**
 * Does the work of an IO actor whose thread is still starting, so that a short program need not
 * wait 40 ms at exit for a few lines, or whose thread has failed to start. Returns false, having
 * done nothing, if it cannot.
 *
 * Only the main thread may, since no other is safe from being killed while the actor waits for it.
 */
export function standIn(outlet: IOActorRef, action: "flush" | "close"): boolean {
  const { spec, channel, status, assignment } = outlet
  if (!isLocal(spec) || assignment.after.length > 0 || assignment.hasGuestHost) return false
  if (spec.type === "file" && spec.rotate?.compress) return false
  if (channel.queuedBytes > SMALL_BACKLOG && status.stalled.get() === 0) return false
  if (status.inPieces.get() > 0) return false
  if (!status.reader.swap(Reader.nobody, Reader.standIn)) return false

  if (action === "close") channel.close()
  // What is for memory stays in the channel, in case a later exit listener reads it.
  if (spec.type !== "memory" && channel.queuedBytes > 0) {
    const stall = new StallTimer(status, "progress")
    const accounts = new HandlerMetrics(
      spec.name,
      status,
      () => stall.elapsed < status.patience.get(),
    )
    const destination = openLocal(spec, accounts)
    const reader = channel.reader()
    reader.read((bytes, start, end) => destination.add(bytes, start, end))
    writeOnce(destination, accounts)
    reader.release()
    void destination.close?.()
  }
  if (action === "close") status.finish()
  status.reader.set(Reader.nobody)
  status.reader.notify()
  return true
}
