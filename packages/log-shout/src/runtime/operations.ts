import { settle, throwIfFailed } from "../io/drain.ts"
import { HandlerError } from "../io/handler-error.ts"
import { flushAll } from "../io/io-actor-ref.ts"
import type { HandlerStats } from "../io/shared/handler-metrics.ts"
import { connections } from "./this-thread.ts"

/**
 * Resolves when every earlier record, from any thread, has been handed to its destination.
 *
 * @throws HandlerError, as a rejection, naming each handler that fails or that makes no progress
 * for `shutdownTimeout`.
 */
export function flush(): Promise<void> {
  return flushAll(connections.current.all)
}

/**
 * Makes every file handler open its path again, and resolves when they have.
 *
 * @throws HandlerError, as a rejection, if one cannot.
 */
export async function reopen(): Promise<void> {
  const files = connections.current.serving.filter(({ spec }) => spec.type === "file")
  const failedBefore = files.map(({ metrics }) => metrics.failedReopens)
  for (const file of files) file.reopen()
  throwIfFailed(await settle(files.map((file) => file.flush())))
  const failed = files.find(({ metrics }, i) => metrics.failedReopens !== failedBefore[i])
  if (!failed) return
  const reason = `could not reopen its file: ${failed.metrics.lastError}`
  throw new HandlerError(failed.spec.name, reason)
}

/**
 * Resolves to the text of a memory handler, with every earlier record in it.
 *
 * @throws HandlerError, as a rejection, if no logger uses a memory handler of that name.
 */
export async function readMemory(name: string): Promise<string> {
  for (;;) {
    const { serving, revision } = connections.current
    const actor = serving.find(({ spec }) => spec.name === name && spec.type === "memory")
    if (!actor) throw notInMemory(name)
    // Reading blocks, so the wait for a backlog is done first, without blocking.
    await settle([actor.flush()])
    const text = actor.readText()
    if (connections.current.revision !== revision) continue
    if (text === undefined) throw new HandlerError(name, "does not answer.")
    return text
  }
}

function notInMemory(name: string): HandlerError {
  const inMemory = connections.current.serving.filter(({ spec }) => spec.type === "memory")
  const remedy = inMemory.length
    ? `These are: ${inMemory.map(({ spec }) => spec.name).join(", ")}.`
    : "Declare it under extraHandlers with type: memory, and list it in a logger's handlers."
  return new HandlerError(name, `is not a memory handler that some logger uses. ${remedy}`)
}

/** The counts of each handler in use, by name. They cover all threads, and need no flush to read. */
export function stats(): Record<string, HandlerStats> {
  return Object.fromEntries(connections.current.serving.map((one) => [one.spec.name, one.stats()]))
}
