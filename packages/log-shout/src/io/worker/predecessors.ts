// What an IO actor waits for before its first read: whoever may still be writing earlier records.
import { Channel } from "@log-shout/actor-core"
import { ControlBlock, Reader } from "../shared/control-block.ts"
import type { IOActorDescriptor } from "../shared/descriptor.ts"
import type { HandlerMetrics } from "../shared/handler-metrics.ts"
import { receiveReply } from "../shared/reply.ts"
import { StallTimer } from "../shared/stall-timer.ts"

/** An idle actor answers at once. Taking over from one that is merely slow is safe all the same. */
const IDLE_ANSWER_MS = 250

/** Blocks while the exiting main thread reads the channel in this actor's place. */
export function becomeReader({ reader }: ControlBlock): void {
  while (!reader.swap(Reader.nobody, Reader.actor) && reader.get() !== Reader.actor) {
    reader.wait(Reader.standIn, Infinity)
  }
}

/**
 * Blocks until the actors that served this destination before have drained, or show no life. Their
 * progress counts as ours, and the drops that they could not announce become ours to announce.
 */
export function awaitPredecessors(
  { after }: IOActorDescriptor,
  memory: SharedArrayBuffer,
  status: ControlBlock,
  accounts: HandlerMetrics,
): void {
  for (const { id, channel } of after) {
    const predecessor = new ControlBlock(memory, id)
    // The thread that replaced it does this too, unless it was killed first.
    Channel.at(channel).close()
    const stall = new StallTimer(predecessor, "pulse")
    let progress = predecessor.progress.get()
    for (let news = predecessor.news.get(); !predecessor.finished; news = predecessor.news.get()) {
      if (stall.outlasts() || !accounts.keepWaiting()) break
      predecessor.news.wait(news, 50)
      if (progress !== predecessor.progress.get()) accounts.progressed()
      progress = predecessor.progress.get()
    }
    if (predecessor.isReused) continue
    const announced = predecessor.announced.get()
    const dropped = predecessor.dropped.get()
    if (predecessor.announced.swap(announced, dropped)) status.announced.add(announced - dropped)
  }
}

/**
 * Blocks until the actor whose place we take has let go of the channel, and returns what its
 * destination held in memory. It may have ended with its thread, which nothing reports.
 *
 * `heir` was set before we read `busy`, and that actor sets `busy` before it reads `heir`. So once
 * it is seen idle it will read no more. If it ended in mid-batch, we write that batch again.
 */
export function awaitHandover(status: ControlBlock): Buffer | undefined {
  const handover = Channel.at(status.heir.get())
  if (handover.closed) return undefined
  const stall = new StallTimer(status, "pulse")
  return receiveReply(handover, () => {
    const patience = status.busy.get() === 1 ? status.patience.get() / 2 : IDLE_ANSWER_MS
    return !status.finished && stall.elapsed < patience
  })
}
