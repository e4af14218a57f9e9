import { createRecordReader } from "../../format/formatter.ts"
import type { LogRecord } from "../../record/decode.ts"
import { type CommonSpec, goesInPieces } from "../common-options.ts"
import type { DeliveryMetrics, Destination } from "../destination.ts"
import type { OpenContext } from "../handler-type.ts"
import { Checkpoint } from "./checkpoint.ts"
import type { Handler } from "./define-handler.ts"
import { loadDefaultExport, type ModuleSpec } from "./module.ts"

/** A record is dropped after this many crashes in a row: one among other records, then five alone. */
const MAX_CRASHES = 6

/**
 * Only a call that returns shows progress, so calls start small and grow while they are quick.
 * Otherwise a slow handler with a backlog would look like one that never answers.
 */
const FIRST_CALL_SIZE = 16
const MAX_CALL_SIZE = 4096
const QUICK_CALL_MS = 50
const SLOW_CALL_MS = 400

type Factory = (options: unknown) => unknown

/**
 * Loads a user's module, and has `createHandler` call its default export. `createHandler` returns
 * the handler, or a text that says what is wrong with the module.
 *
 * An error from the user's factory is thrown on, because a restart may help. A restart cannot
 * repair a module that is missing or of the wrong shape, so that gives an `Unusable`.
 */
export async function openUserModule(
  spec: ModuleSpec & CommonSpec,
  { metrics, prepared, load }: OpenContext,
  createHandler: (factory: Factory | undefined) => Promise<Handler | string>,
): Promise<Destination> {
  let exported: unknown
  try {
    exported = await loadDefaultExport(spec, load)
  } catch (error) {
    return new Unusable(error as Error)
  }
  const handler = await createHandler(
    typeof exported === "function" ? (exported as Factory) : undefined,
  )
  if (typeof handler === "string") return new Unusable(new Error(`${spec.module} ${handler}`))
  return new CustomDestination(handler, spec, metrics, new Checkpoint(prepared))
}

/** Calls a user's handler, and after a crash resumes the batch where the checkpoint says. */
class CustomDestination implements Destination {
  readonly needsEventLoop = true
  readonly #handler: Handler
  readonly #spec: CommonSpec
  readonly #metrics: DeliveryMetrics
  readonly #checkpoint: Checkpoint
  readonly #read: ReturnType<typeof createRecordReader>
  /** For each thread, how many records of the first batch were delivered before the last crash. */
  readonly #toSkip: Map<number, number>
  /** Records that a restarted actor cannot read again, so that the checkpoint must not count them. */
  readonly #unrepeatable = new WeakSet<LogRecord>()
  #records: LogRecord[] = []
  #callSize = FIRST_CALL_SIZE

  constructor(
    handler: Handler,
    spec: CommonSpec,
    metrics: DeliveryMetrics,
    checkpoint: Checkpoint,
  ) {
    this.#handler = handler
    this.#spec = spec
    this.#metrics = metrics
    this.#checkpoint = checkpoint
    this.#read = createRecordReader(spec.format)
    this.#toSkip = checkpoint.passedByThread()
  }

  add(bytes: Buffer, start: number, end: number): void {
    const record = this.#read(bytes, start, end)
    if (goesInPieces(end - start, this.#spec)) this.#unrepeatable.add(record)
    const toSkip = this.#toSkip.get(record.thread)
    if (toSkip) this.#toSkip.set(record.thread, toSkip - 1)
    else this.#records.push(record)
  }

  async write(): Promise<void> {
    const checkpoint = this.#checkpoint
    for (let at = 0; at < this.#records.length; ) {
      // After a crash, records go one at a time, to find out whether one of them is the cause.
      const records = this.#records.slice(at, at + (checkpoint.suspects > 0 ? 1 : this.#callSize))
      if (checkpoint.crashes >= MAX_CRASHES) this.#metrics.abandoned(records.length)
      else await this.#call(records)
      checkpoint.advance(records.filter((record) => !this.#unrepeatable.has(record)))
      at += records.length
    }
    this.discard()
  }

  async #call(records: LogRecord[]): Promise<void> {
    this.#checkpoint.beginCall(records.length)
    const started = performance.now()
    // The handler may keep or empty its array.
    await this.#handler.write([...records])
    const took = performance.now() - started
    this.#metrics.written(records.length)

    if (took > SLOW_CALL_MS) this.#callSize = Math.ceil(records.length / 2)
    else if (took < QUICK_CALL_MS && records.length === this.#callSize) {
      this.#callSize = Math.min(4 * this.#callSize, MAX_CALL_SIZE)
    }
  }

  discard(): number {
    const count = this.#records.length
    this.#records = []
    this.#toSkip.clear()
    this.#checkpoint.clear()
    return count
  }

  async flush(): Promise<void> {
    await this.#handler.flush?.()
  }

  async close(): Promise<void> {
    await this.#handler.close?.()
  }
}

/** Takes the place of a handler whose module cannot be used. Every write fails with the cause. */
export class Unusable implements Destination {
  readonly cause: Error
  #count = 0

  constructor(cause: Error) {
    this.cause = cause
  }

  add(): void {
    this.#count++
  }

  write(): void {
    throw this.cause
  }

  discard(): number {
    return this.#count
  }
}
