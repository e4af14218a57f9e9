import { createRecordReader } from "../../format/formatter.ts"
import type { LogRecord } from "../../record/decode.ts"
import { hasCode } from "../descriptor.ts"
import type { DeliveryMetrics, Destination } from "../destination.ts"
import { type CustomSpec, goesInPieces } from "../spec.ts"
import type { Checkpoint } from "./checkpoint.ts"
import type { Handler, HandlerFactory } from "./define-handler.ts"
import { resolveModule } from "./resolve-module.ts"

/** Crashes after which one record is taken to be their cause: one among others, then five alone. */
const MOST_STRIKES = 6

/**
 * Only a call that returns shows progress, so calls start small and grow while they are quick.
 * Otherwise a slow handler with a backlog would look like one that never answers.
 */
const FIRST_CALL_SIZE = 16
const LARGEST_CALL_SIZE = 4096
const QUICK_CALL_MS = 50
const SLOW_CALL_MS = 400

/**
 * Loads a user's module and makes its handler. What the factory throws is worth a restart, and is
 * thrown on. A module that cannot be loaded is not, and gives an `Unusable`.
 */
export async function loadCustom(
  spec: CustomSpec,
  metrics: DeliveryMetrics,
  checkpoint: Checkpoint,
  load: (url: string) => Promise<unknown>,
): Promise<Destination> {
  let exported: unknown
  try {
    exported = defaultExport(await load(resolveModule(spec)))
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause)
    const advice = hasCode(cause, "ERR_UNKNOWN_FILE_EXTENSION")
      ? ". Name the compiled file, or run with a loader such as tsx."
      : ""
    return new Unusable(new Error(`cannot load ${spec.module}: ${reason}${advice}`, { cause }))
  }
  const handler =
    typeof exported === "function" && (await (exported as HandlerFactory)(spec.options))
  if (handler && typeof handler.write === "function") {
    return new CustomDestination(handler, spec, metrics, checkpoint)
  }
  const remedy = "export default defineHandler(() => ({ write(records) {} }))"
  return new Unusable(new Error(`${spec.module} gives no handler. It needs: ${remedy}`))
}

/** A module that was compiled to CommonJS has its default export one level further down. */
function defaultExport(module: unknown): unknown {
  const outer = (module as { default?: unknown }).default
  return typeof outer === "function" ? outer : (outer as { default?: unknown } | undefined)?.default
}

class CustomDestination implements Destination {
  readonly needsEventLoop = true
  readonly #handler: Handler
  readonly #spec: CustomSpec
  readonly #metrics: DeliveryMetrics
  readonly #checkpoint: Checkpoint
  readonly #read: ReturnType<typeof createRecordReader>
  /** What an earlier life of this actor has passed of the batch that comes first. */
  readonly #toSkip: Map<number, number>
  /** The records that a restart would not read again, and so must not skip. */
  readonly #unrepeatable = new WeakSet<LogRecord>()
  #records: LogRecord[] = []
  #callSize = FIRST_CALL_SIZE

  constructor(
    handler: Handler,
    spec: CustomSpec,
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
      // After a crash its records go one at a time, so that a record which causes it stands alone.
      const records = this.#records.slice(at, at + (checkpoint.suspects > 0 ? 1 : this.#callSize))
      if (checkpoint.strikes >= MOST_STRIKES) this.#metrics.abandoned(records.length)
      else await this.#call(records)
      checkpoint.pass(records.filter((record) => !this.#unrepeatable.has(record)))
      at += records.length
    }
    this.discard()
  }

  async #call(records: LogRecord[]): Promise<void> {
    this.#checkpoint.attempt(records.length)
    const started = performance.now()
    // The handler may keep or empty its array.
    await this.#handler.write([...records])
    const took = performance.now() - started
    this.#metrics.written(records.length)

    if (took > SLOW_CALL_MS) this.#callSize = Math.ceil(records.length / 2)
    else if (took < QUICK_CALL_MS && records.length === this.#callSize) {
      this.#callSize = Math.min(4 * this.#callSize, LARGEST_CALL_SIZE)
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

/** Stands in for a handler that was given up. It fails every write with the cause. */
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
