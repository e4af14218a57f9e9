import { Channel } from "@log-shout/actor-core"
import { Bookmark } from "../handlers/bookmark.ts"
import { loadCustom, Unusable } from "../handlers/custom.ts"
import type { Destination } from "../handlers/destination.ts"
import { openLocal } from "../handlers/local.ts"
import { openOtlp } from "../handlers/otlp.ts"
import { Accounts } from "./accounts.ts"
import type { Assignment } from "./assignment.ts"
import { backOff, LONGEST_REMOTE_MS } from "./backoff.ts"
import { sendParcel } from "./parcel.ts"
import { Pump } from "./pump.ts"
import { takePost } from "./stand-in.ts"
import { Status } from "./status.ts"
import { awaitHandover, awaitPredecessors } from "./succession.ts"

/** What an IO actor is started with. A supervisor starts it again with the same. */
export interface Briefing {
  readonly assignment: Assignment
  readonly statuses: SharedArrayBuffer
  /** Whether it takes over the channel of an actor that another thread had started. */
  readonly isHeir: boolean
  /** For a custom handler. */
  readonly bookmark: SharedArrayBuffer | undefined
}

/** The body of an IO actor. The build turns this module into the text that its thread runs. */
export default async function serve(
  self: { import(specifier: string): Promise<unknown> },
  { assignment, statuses, isHeir, bookmark }: Briefing,
): Promise<void> {
  const { spec } = assignment
  const channel = Channel.at(assignment.channel)
  const status = new Status(statuses, assignment.id)
  const accounts = new Accounts(spec.name, status, () => status.dismissed.get() === 0)
  const isReplaced = () => !isHeir && status.heir.get() !== 0
  const pump = (destination: Destination, crashes = false) =>
    new Pump({ spec, channel, status, accounts, destination, isReplaced, crashes }).run()

  takePost(status)
  const inherited = isHeir ? awaitHandover(status) : undefined
  if (status.finished) return
  if (status.starts.get() === 0) accounts.progressed()
  status.starts.add()
  awaitPredecessors(assignment, statuses, status, accounts)
  if (isReplaced()) return sendParcel(status.heir.get())

  // Waiting on shared memory does not keep a thread alive.
  setInterval(() => {}, 2 ** 30)

  if (spec.type === "custom") {
    return asSupervised(status, accounts, async () => {
      const place = new Bookmark(bookmark)
      const destination = await loadCustom(spec, accounts, place, (url) => self.import(url))
      if (!(destination instanceof Unusable)) return pump(destination, true)
      accounts.failed(destination.cause)
      return pump(destination)
    })
  }
  try {
    await pump(
      spec.type === "otlp" ? openOtlp(spec, accounts) : openLocal(spec, accounts, inherited),
    )
  } catch (error) {
    // No destination is meant to throw this far. If one does, nobody must wait for it.
    accounts.failed(error)
    status.abandoned.add()
    channel.dispose()
    status.finish()
  }
}

/** Runs users' code, which may end the thread in any way, and sees that each crash is on record. */
async function asSupervised(status: Status, accounts: Accounts, work: () => Promise<void>) {
  if (status.running.get() === 1) accounts.failed("it ran out of memory, or its thread was stopped")
  if (status.failures.get() > 0) {
    status.restarts.add()
    await backOff(status, LONGEST_REMOTE_MS)
  }

  const crashed = (cause: unknown) => {
    if (status.running.swap(1, 0)) accounts.failed(cause)
  }
  process.prependListener("exit", (code) => crashed(`it called process.exit(${code})`))

  status.running.set(1)
  try {
    await Promise.race([strayError(), work()])
    status.running.set(0)
  } catch (error) {
    crashed(error)
    throw error
  }
}

/** Rejects with the first error that nothing catches, unless users' code listens for those itself. */
function strayError(): Promise<never> {
  return new Promise((_, reject) => {
    for (const event of ["uncaughtException", "unhandledRejection"]) {
      const withOurs = process.listenerCount(event) + 1
      process.on(event, (cause) => process.listenerCount(event) === withOurs && reject(cause))
    }
  })
}
