import { Channel } from "@log-shout/actor-core"
import { Unusable } from "../../handlers/custom/destination.ts"
import { openDestination, runsUserCode } from "../../handlers/open.ts"
import { ControlBlock } from "../shared/control-block.ts"
import type { IOActorDescriptor } from "../shared/descriptor.ts"
import { HandlerMetrics } from "../shared/handler-metrics.ts"
import { awaitHandover, awaitPredecessors } from "../shared/predecessors.ts"
import { sendReply } from "../shared/reply.ts"
import { guardUserCode } from "./user-code.ts"
import { WriterLoop } from "./writer-loop.ts"

/** What each thread of an IO actor is started with. */
export interface ThreadArguments {
  readonly descriptor: IOActorDescriptor
  readonly table: SharedArrayBuffer
  /** What `prepareHandler` returned. */
  readonly prepared: SharedArrayBuffer | undefined
  /** Whether it takes over from a thread that another supervisor had started. */
  readonly isSuccessor: boolean
  /** `serve` in sendable form, for a thread that may have to start its own replacement. */
  readonly body?: typeof serve
}

/**
 * The body of an IO actor's thread. The build turns this module into the text that the thread runs.
 * If it throws, the supervisor starts another thread.
 */
export default async function serve(
  self: { import(specifier: string): Promise<unknown> },
  args: ThreadArguments,
): Promise<void> {
  const { descriptor, table, prepared, isSuccessor } = args
  const { spec } = descriptor
  const channel = Channel.at(descriptor.channel)
  const control = new ControlBlock(table, descriptor.id)
  const metrics = new HandlerMetrics(table, descriptor, {
    mayWait: () => control.phase !== "aborting",
  })
  const isReplaced = () => !isSuccessor && control.handoverReplyTo !== 0

  const contents = isSuccessor ? awaitHandover(control) : undefined
  if (control.isStopped) return
  // A handler that crashes over and over must not seem to make progress by starting.
  if (metrics.consecutiveFailures === 0) control.recordProgress()
  control.run(isSuccessor)
  if (control.isStopped) return
  awaitPredecessors(table, descriptor, metrics)
  if (isReplaced()) return sendReply(control.handoverReplyTo)

  const run = async (): Promise<void> => {
    const load = (url: string) => self.import(url)
    const destination = await openDestination(spec, { metrics, prepared, contents, load })
    const isUnusable = destination instanceof Unusable
    if (isUnusable) metrics.failed(destination.cause)
    const crashesOnFailure = runsUserCode(spec) && !isUnusable
    const options = { spec, channel, control, metrics, destination, isReplaced, crashesOnFailure }
    await new WriterLoop(options).run()
  }
  metrics.resumeDropReport()
  return runsUserCode(spec) ? guardUserCode({ args, control, metrics, isReplaced }, run) : run()
}
