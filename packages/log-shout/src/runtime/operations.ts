import { finish, throwIfFailed } from "../io/drain.ts"
import { HandlerError } from "../io/handler-error.ts"
import type { HandlerStats } from "../io/shared/control-block.ts"
import { connections } from "./this-thread.ts"

/**
 * Resolves when every earlier record, from any thread, has been handed to its destination.
 *
 * @throws HandlerError, as a rejection, naming each handler that fails or that makes no progress
 * for `shutdownTimeout`.
 */
export async function flush(): Promise<void> {
  const { retiring, serving } = connections.wiring
  const drains = [...retiring, ...serving].map((outlet) => {
    outlet.status.stalled.set(0)
    return outlet.flush()
  })
  await finish(drains)
  throwIfFailed(drains)
}

/**
 * Makes every file handler open its path again, and resolves when they have.
 *
 * @throws HandlerError, as a rejection, if one cannot.
 */
export async function reopen(): Promise<void> {
  const { sinks, serving } = connections.wiring
  const files = serving.filter(({ spec }) => spec.type === "file")
  const failedBefore = files.map(({ status }) => status.failedReopens.get())
  for (const sink of sinks.values()) sink.reopen()
  const drains = files.map((outlet) => outlet.flush())
  await finish(drains)
  throwIfFailed(drains)
  const failed = files.find(({ status }, i) => status.failedReopens.get() !== failedBefore[i])
  if (failed) {
    throw new HandlerError(
      failed.spec.name,
      `could not reopen its file: ${failed.status.lastError}`,
    )
  }
}

/**
 * Resolves to the text of a memory handler, with every earlier record in it.
 *
 * @throws HandlerError, as a rejection, if no logger uses a memory handler of that name.
 */
export async function readMemory(name: string): Promise<string> {
  const outlet = connections.wiring.serving.find(({ spec }) => spec.name === name)
  if (outlet?.spec.type === "memory") await finish([outlet.flush()])
  for (;;) {
    const { sinks, revision } = connections.wiring
    const sink = sinks.get(name)
    if (sink?.spec.type !== "memory") throw notInMemory(name)
    const contents = sink.contents()
    if (contents) return new TextDecoder("utf-8", { ignoreBOM: true }).decode(contents)
    if (connections.wiring.revision === revision) throw new HandlerError(name, "does not answer.")
  }
}

function notInMemory(name: string): HandlerError {
  const inMemory = connections.wiring.serving.filter(({ spec }) => spec.type === "memory")
  const remedy = inMemory.length
    ? `These are: ${inMemory.map(({ spec }) => spec.name).join(", ")}.`
    : "Declare it under extraHandlers with type: memory, and list it in a logger's handlers."
  return new HandlerError(name, `is not a memory handler that some logger uses. ${remedy}`)
}

/** The counts of each handler in use, by name. They cover all threads, and need no flush to read. */
export function stats(): Record<string, HandlerStats> {
  return Object.fromEntries(connections.wiring.serving.map((one) => [one.spec.name, one.stats()]))
}
