import { Channel } from "@log-shout/actor-core"
import { Unusable } from "../../handlers/custom/destination.ts"
import type { Destination } from "../../handlers/destination.ts"
import { openDestination, runsUserCode } from "../../handlers/open.ts"
import { ControlBlock } from "../shared/control-block.ts"
import type { IOActorDescriptor } from "../shared/descriptor.ts"
import { HandlerMetrics } from "../shared/handler-metrics.ts"
import { sendReply } from "../shared/reply.ts"
import { awaitHandover, awaitPredecessors, becomeReader } from "./predecessors.ts"
import { asSupervised } from "./user-code.ts"
import { WriterLoop } from "./writer-loop.ts"

/** What an IO actor is started with. A supervisor starts it again with the same. */
export interface ActorArguments {
  readonly assignment: IOActorDescriptor
  readonly statuses: SharedArrayBuffer
  /** Whether it takes over the channel of an actor that another thread had started. */
  readonly isHeir: boolean
  /** For a custom handler. */
  readonly checkpoint: SharedArrayBuffer | undefined
}

/** The body of an IO actor. The build turns this module into the text that its thread runs. */
export default async function serve(
  self: { import(specifier: string): Promise<unknown> },
  { assignment, statuses, isHeir, checkpoint }: ActorArguments,
): Promise<void> {
  const { spec } = assignment
  const channel = Channel.at(assignment.channel)
  const status = new ControlBlock(statuses, assignment.id)
  const accounts = new HandlerMetrics(spec.name, status, () => status.dismissed.get() === 0)
  const isReplaced = () => !isHeir && status.heir.get() !== 0
  const pump = (destination: Destination, crashes = false) =>
    new WriterLoop({ spec, channel, status, accounts, destination, isReplaced, crashes }).run()

  becomeReader(status)
  const inherited = isHeir ? awaitHandover(status) : undefined
  if (status.finished) return
  if (status.starts.get() === 0) accounts.progressed()
  status.starts.add()
  awaitPredecessors(assignment, statuses, status, accounts)
  if (isReplaced()) return sendReply(status.heir.get())

  // Waiting on shared memory does not keep a thread alive.
  setInterval(() => {}, 2 ** 30)

  const load = (url: string) => self.import(url)
  const context = { metrics: accounts, prepared: checkpoint, contents: inherited, load }
  if (runsUserCode(spec)) {
    return asSupervised(status, accounts, async () => {
      const destination = await openDestination(spec, context)
      if (!(destination instanceof Unusable)) return pump(destination, true)
      accounts.failed(destination.cause)
      return pump(destination)
    })
  }
  try {
    await pump(await openDestination(spec, context))
  } catch (error) {
    // No destination is meant to throw this far. If one does, nobody must wait for it.
    accounts.failed(error)
    status.abandoned.add()
    accounts.abandonChannel(channel)
  }
}
