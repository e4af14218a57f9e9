import { isLocal, openLocal } from "../handlers/local.ts"
import { Accounts } from "./accounts.ts"
import type { Outlet } from "./outlet.ts"
import { Silence } from "./silence.ts"
import type { Status } from "./status.ts"
import { writeOnce } from "./write-once.ts"

/** Who reads an IO actor's channel. Once the actor does, it does for good. */
const Reader = { nobody: 0, actor: 1, standIn: 2 } as const

/** Called by an IO actor before it does anything else. Waits while a stand-in is at work. */
export function takePost({ reader }: Status): void {
  while (!reader.swap(Reader.nobody, Reader.actor) && reader.get() !== Reader.actor) {
    reader.wait(Reader.standIn, Infinity)
  }
}

/** Few enough records to fit in a pipe. With more, the actor's start is not what takes the time. */
const SMALL_BACKLOG = 16 * 1024

/**
 * Does the work of an IO actor whose thread is still starting, so that a short program need not
 * wait 40 ms at exit for a few lines. Returns false, having done nothing, if it cannot.
 *
 * Only the main thread may, since no other is safe from being killed while the actor waits for it.
 */
export function standIn(outlet: Outlet, action: "flush" | "close"): boolean {
  const { spec, channel, status, assignment } = outlet
  if (!isLocal(spec) || assignment.after.length > 0 || assignment.hasGuestHost) return false
  if (spec.type === "file" && spec.rotate?.compress) return false
  if (channel.queuedBytes > SMALL_BACKLOG || status.inPieces.get() > 0) return false
  if (!status.reader.swap(Reader.nobody, Reader.standIn)) return false

  if (action === "close") channel.close()
  // What is for memory stays in the channel, in case a later exit listener reads it.
  if (spec.type !== "memory" && channel.queuedBytes > 0) {
    const silence = new Silence(status, "progress")
    const accounts = new Accounts(spec.name, status, () => silence.length < status.patience.get())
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
