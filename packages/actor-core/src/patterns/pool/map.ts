import { invalidArgument, StoppedError, summarize } from "../../errors.ts"
import { watchLimits } from "../../port/wait.ts"
import { Queue } from "../../transport/queue.ts"

/** How a task, or the reading of the items, has ended. */
type Outcome<Value> = { readonly value: Value } | { readonly error: unknown }

/** A task that has been started. */
export interface Started<Value> {
  readonly promise: Promise<Value>
  /** Gives the task up, if it has not ended. */
  cancel(reason: unknown): void
}

interface Entry<Value> {
  readonly task: Started<Value> | undefined
  outcome: Outcome<Value> | undefined
}

export function checkItems(items: unknown): void {
  if (Symbol.iterator in Object(items) || Symbol.asyncIterator in Object(items)) return
  throw invalidArgument(`map needs an array or another iterable, not ${summarize(items)}.`)
}

/**
 * Starts a task for each item, at most `window` ahead of the consumer, and yields the results in
 * order. Items are read apart from the consumer's loop, so a result never waits for a later item.
 */
export async function* mapInOrder<Item, Value>(
  items: Iterable<Item> | AsyncIterable<Item>,
  start: (item: Item) => Started<Value>,
  window: number,
  signal: AbortSignal | undefined,
): AsyncGenerator<Value, void, undefined> {
  const entries = new Queue<Entry<Value>>()
  const consumer = new Wakeup()
  const producer = new Wakeup()
  let isReading = true
  /** Set once no more items are wanted. */
  let isStopped = false

  /** Stops reading, and gives up the tasks from this position on. */
  const stop = (position: number): void => {
    isStopped = true
    producer.wake()
    consumer.wake()
    const reason = new StoppedError("The results of pool.map() are no longer being read.")
    for (let at = entries.length - 1; at >= position; at--) entries.at(at)?.task?.cancel(reason)
  }

  const track = (task: Started<Value>): void => {
    const entry: Entry<Value> = { task, outcome: undefined }
    entries.push(entry)
    const succeed = (value: Value): void => {
      entry.outcome = { value }
      consumer.wake()
    }
    const fail = (error: unknown): void => {
      entry.outcome = { error }
      if (!isStopped) stop(entries.toArray().indexOf(entry) + 1)
      consumer.wake()
    }
    task.promise.then(succeed, fail)
  }

  const read = async (): Promise<void> => {
    try {
      for await (const item of items) {
        if (!isStopped) track(start(item))
        while (entries.length >= window && !isStopped) await producer.wait()
        if (isStopped) break
      }
    } catch (error) {
      entries.push({ task: undefined, outcome: { error } })
    }
    isReading = false
    consumer.wake()
  }

  signal?.throwIfAborted()
  const unwatch = watchLimits("map", { signal }, () => stop(entries.length))
  const reading = read()
  try {
    for (;;) {
      signal?.throwIfAborted()
      const outcome = entries.at(0)?.outcome
      if (outcome) {
        if ("error" in outcome) throw outcome.error
        entries.remove()
        producer.wake()
        yield outcome.value
      } else if (isReading || entries.length > 0) await consumer.wait()
      else return
    }
  } finally {
    // A source that is waiting for its next item may wait for ever, and is closed when that comes.
    const canCloseSource = producer.isWaiting || !(Symbol.asyncIterator in Object(items))
    unwatch()
    stop(0)
    if (canCloseSource) await reading
  }
}

/** Lets one side sleep until the other has changed something. */
class Wakeup {
  /** True until the sleeper runs again, which is a little after {@link wake}. */
  isWaiting = false
  #resolve: (() => void) | undefined

  async wait(): Promise<void> {
    this.isWaiting = true
    await new Promise<void>((resolve) => (this.#resolve = resolve))
    this.isWaiting = false
  }

  wake(): void {
    this.#resolve?.()
    this.#resolve = undefined
  }
}
