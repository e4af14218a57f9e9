import { decodeRecord } from "../../record/decode.ts"
import { REDACTED } from "../../record/marks.ts"
import type { DeliveryMetrics, Destination } from "../destination.ts"
import { type OtlpRecord, toOtlpRecord, toRequestBody } from "./body.ts"
import { type Answer, OtlpClient } from "./client.ts"
import type { OtlpSpec } from "./options.ts"

/** The batch size of OpenTelemetry's own SDKs. */
const MAX_REQUEST_RECORDS = 512
/** Before compression. It stays under the megabyte that common proxies allow a body by default. */
const MAX_REQUEST_BYTES = 512 * 1024

const PAYLOAD_TOO_LARGE = 413
/** After a 413, requests stay smaller for this long. Then the collector's limit is tried again. */
const REDUCED_LIMIT_MS = 60_000

/** The only statuses that the OTLP specification lets a client retry. */
const retryable = new Set([429, 502, 503, 504])

/** A wrong clock or header must not silence the handler for days. */
const MAX_RETRY_AFTER_MS = 60 * 60 * 1000

/** How much of a collector's own explanation is passed on. */
const REASON_LENGTH = 300

/** Sends records to an OpenTelemetry collector: OTLP over HTTP, as JSON. */
export function openOtlp(spec: OtlpSpec, metrics: DeliveryMetrics): Destination {
  return new OtlpDestination(spec, metrics)
}

/** An address without its user, password and query, any of which may hold a secret. */
export function addressWithoutSecrets(url: string): string {
  const { origin, pathname } = new URL(url)
  return origin + pathname
}

class OtlpDestination implements Destination {
  /** Long enough to fill requests, short enough that a steady flow does not fill the buffer. */
  readonly linger = 200
  readonly needsEventLoop = true
  readonly recoversQuickly = true

  readonly #spec: OtlpSpec
  readonly #metrics: DeliveryMetrics
  readonly #client: OtlpClient
  /** How notices name the collector. */
  readonly #collector: string
  readonly #batch: OtlpRecord[] = []
  /** The size of a request that holds no record. */
  readonly #envelopeBytes: number
  #reducedLimit = { bytes: MAX_REQUEST_BYTES, until: 0 }

  constructor(spec: OtlpSpec, metrics: DeliveryMetrics) {
    this.#spec = spec
    this.#metrics = metrics
    this.#client = new OtlpClient(spec)
    this.#collector = `The collector at ${addressWithoutSecrets(spec.url)}`
    this.#envelopeBytes = Buffer.byteLength(toRequestBody(spec.resource, []))
  }

  add(bytes: Buffer, start: number, end: number): void {
    this.#batch.push(toOtlpRecord(decodeRecord(bytes, start, end)))
  }

  async write(): Promise<void> {
    while (this.#batch.length > 0) {
      const records = this.#nextRequest()
      const answer = await this.#post(records)
      if (answer.status === PAYLOAD_TOO_LARGE && records.length > 1) {
        const bytes = records.reduce((sum, { size }) => sum + size, this.#envelopeBytes) / 2
        this.#reducedLimit = { bytes, until: performance.now() + REDUCED_LIMIT_MS }
        continue
      }
      this.#batch.splice(0, records.length)
      this.#count(records.length, answer)
    }
  }

  discard(): number {
    return this.#batch.splice(0).length
  }

  close(): void {
    this.#client.close()
  }

  /** The first records of the batch that fit in one request. It is at least one, however large. */
  #nextRequest(): OtlpRecord[] {
    const { bytes, until } = this.#reducedLimit
    let room = (performance.now() < until ? bytes : MAX_REQUEST_BYTES) - this.#envelopeBytes
    let count = 0
    for (const { size } of this.#batch) {
      room -= size
      if (count === MAX_REQUEST_RECORDS || (count > 0 && room < 0)) break
      count++
    }
    return this.#batch.slice(0, count)
  }

  /** Resolves to a final answer, good or bad, and rejects if the records should be sent again. */
  async #post(records: readonly OtlpRecord[]): Promise<Answer> {
    const answer = await this.#client
      .post(toRequestBody(this.#spec.resource, records))
      .catch((error: NodeJS.ErrnoException) => {
        const why = error.message.trim() || error.code
        throw Object.assign(new Error(`${this.#collector} cannot be reached: ${why}`), {
          code: error.code,
        })
      })
    if (!retryable.has(answer.status)) return answer
    const error = new Error(`${this.#collector} answered ${answer.status}`)
    const retryAfter = parseRetryAfter(answer.retryAfter)
    throw retryAfter === undefined ? error : Object.assign(error, { retryAfter })
  }

  #count(count: number, { status, body }: Answer): void {
    const { message, partialSuccess } = parseBody(body)
    if (status < 200 || status > 299) {
      const what = `refused ${count} ${count === 1 ? "record" : "records"} with status ${status}`
      return this.#metrics.dropped(count, this.#errorFor(what, message))
    }
    const claimed = Math.trunc(Number(partialSuccess?.rejectedLogRecords))
    const rejected = claimed > 0 ? Math.min(claimed, count) : 0
    const reason = partialSuccess?.errorMessage
    if (rejected < count) this.#metrics.written(count - rejected)
    if (rejected > 0) {
      this.#metrics.dropped(
        rejected,
        this.#errorFor(`rejected ${rejected} of ${count} records`, reason),
      )
    } else if (reason) {
      this.#metrics.warn(this.#errorFor("took every record, with a warning", reason))
    }
  }

  /** Some collectors quote the credentials they refuse, so those are masked in `reason`. */
  #errorFor(what: string, reason: unknown): Error {
    if (typeof reason !== "string" || reason === "") return new Error(`${this.#collector} ${what}`)
    const masked = secretsOf(this.#spec).reduce(
      (text, word) => text.replaceAll(word, REDACTED),
      reason,
    )
    const shown = masked.slice(0, REASON_LENGTH).replace(/[\p{C}\p{Zl}\p{Zp}]+/gu, " ")
    return new Error(`${this.#collector} ${what}: ${shown}`)
  }
}

/** Turns seconds or an HTTP date into milliseconds from now. Undefined unless that is positive. */
function parseRetryAfter(header = ""): number | undefined {
  const delay = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()
  return delay > 0 ? Math.min(delay, MAX_RETRY_AFTER_MS) : undefined
}

/** The parts that matter of an `ExportLogsServiceResponse` or of an error's `Status`. */
interface AnswerBody {
  readonly message?: unknown
  readonly partialSuccess?: { rejectedLogRecords?: unknown; errorMessage?: unknown } | null
}

function parseBody(body: string): AnswerBody {
  try {
    return JSON.parse(body) ?? {}
  } catch {
    // The answer may have been cut off in its message, after the count.
    const rejectedLogRecords = /"rejectedLogRecords"\s*:\s*"?(\d+)/.exec(body)?.[1]
    return { partialSuccess: { rejectedLogRecords } }
  }
}

/** Each word of the headers' values and the address's credentials, longest first. */
function secretsOf({ url, headers }: OtlpSpec): string[] {
  const { username, password, searchParams } = new URL(url)
  const values = [...Object.values(headers), username, password, ...searchParams.values()]
  const words = values.flatMap((value) => value.match(/\S+/g) ?? [])
  return words.sort((a, b) => b.length - a.length)
}
