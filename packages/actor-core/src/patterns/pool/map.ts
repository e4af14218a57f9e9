import { addCallerStack } from "../../caller-stack.ts"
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

/** What runs the tasks of a map. */
export interface Runner<Item, Value> {
  /** Whether `start` would be refused now, because other work has filled the queue. */
  isFull(): boolean
  /** Calls `listener` once, when a task has ended. */
  onRoom(listener: () => void): void
  start(item: Item): Started<Value>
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
  runner: Runner<Item, Value>,
  window: number,
  signal: AbortSignal | undefined,
): AsyncGenerator<Value, void, undefined> {
  const entries = new Queue<Entry<Value>>()
  const consumer = new Wakeup()
  const producer = new Wakeup()
  const source = new Source(items)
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
      for await (const item of source.items) {
        while (runner.isFull() && !isStopped) {
          runner.onRoom(() => producer.wake())
          await producer.wait()
        }
        if (!isStopped) track(runner.start(item))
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
      const first = entries.at(0)
      if (first?.outcome) {
        const { task, outcome } = first
        if ("error" in outcome)
          throw task ? addCallerStack(outcome.error, addCallerStack) : outcome.error
        entries.remove()
        producer.wake()
        yield outcome.value
      } else if (isReading || entries.length > 0) await consumer.wait()
      else return
    }
  } finally {
    // A source that is waiting for its next item may wait for ever, so its closing is not awaited.
    const canAwaitSource = producer.isWaiting || !(Symbol.asyncIterator in Object(items))
    unwatch()
    stop(0)
    if (canAwaitSource) await reading
    else if (isReading) source.interrupt()
  }
}

/** Items whose iterator can be closed during a read, which a `for await` loop cannot do. */
class Source<Item> {
  readonly items: Iterable<Item> | AsyncIterable<Item>
  #iterator: AsyncIterator<Item> | undefined

  constructor(items: Iterable<Item> | AsyncIterable<Item>) {
    const open = (): AsyncIterator<Item> => {
      const iterator = (items as AsyncIterable<Item>)[Symbol.asyncIterator]()
      this.#iterator = iterator
      return { next: () => iterator.next(), return: () => this.#close() }
    }
    this.items = Symbol.asyncIterator in Object(items) ? { [Symbol.asyncIterator]: open } : items
  }

  /** A port ends its read at once, and a generator at its next `yield`. Nobody is left to see a failure. */
  interrupt(): void {
    this.#close().catch(() => {})
  }

  async #close(): Promise<IteratorResult<Item>> {
    const iterator = this.#iterator
    this.#iterator = undefined
    await iterator?.return?.()
    return { done: true, value: undefined }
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
