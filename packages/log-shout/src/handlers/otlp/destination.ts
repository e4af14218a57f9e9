import { decodeRecord } from "../../record/decode.ts"
import { REDACTED } from "../../record/marks.ts"
import type { DeliveryMetrics, Destination } from "../destination.ts"
import type { OtlpSpec } from "../spec.ts"
import { type OtlpRecord, toOtlpRecord, toRequestBody } from "./body.ts"
import { type Answer, OtlpClient } from "./client.ts"

/** The batch size of OpenTelemetry's own SDKs. */
const MAX_REQUEST_RECORDS = 512
/** Characters, to stay under the megabyte that common proxies allow a body by default. */
const MAX_REQUEST_SIZE = 512 * 1024

/** The only statuses that the OTLP specification lets a client retry. */
const retryable = new Set([429, 502, 503, 504])

/** Milliseconds. A wrong clock or header is not to silence the handler for days. */
const LONGEST_RETRY_AFTER = 60 * 60 * 1000

/** How much of a collector's own explanation is passed on. */
const REASON_LENGTH = 300

/** Sends records to an OpenTelemetry collector: OTLP over HTTP, as JSON. */
export function openOtlp(spec: OtlpSpec, metrics: DeliveryMetrics): Destination {
  return new OtlpDestination(spec, metrics)
}

class OtlpDestination implements Destination {
  /** Long enough to fill requests, short enough that a steady flow does not fill the buffer. */
  readonly linger = 200
  readonly needsEventLoop = true
  readonly recoversQuickly = true

  readonly #spec: OtlpSpec
  readonly #metrics: DeliveryMetrics
  readonly #client: OtlpClient
  /** For notices: without the user, password and query, which may hold secrets. */
  readonly #collector: string
  readonly #batch: OtlpRecord[] = []

  constructor(spec: OtlpSpec, metrics: DeliveryMetrics) {
    const { origin, pathname } = new URL(spec.url)
    this.#spec = spec
    this.#metrics = metrics
    this.#client = new OtlpClient(spec)
    this.#collector = `The collector at ${origin}${pathname}`
  }

  add(bytes: Buffer, start: number, end: number): void {
    this.#batch.push(toOtlpRecord(decodeRecord(bytes, start, end)))
  }

  async write(): Promise<void> {
    while (this.#batch.length > 0) {
      const records = this.#batch.slice(0, requestLength(this.#batch))
      const answer = await this.#post(records)
      this.#batch.splice(0, records.length)
      this.#account(records.length, answer)
    }
  }

  discard(): number {
    return this.#batch.splice(0).length
  }

  close(): void {
    this.#client.close()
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

  #account(count: number, { status, body }: Answer): void {
    const { message, partialSuccess } = parseBody(body)
    if (status < 200 || status > 299) {
      const what = `refused ${count} records with status ${status}`
      return this.#metrics.dropped(count, this.#complaint(what, message))
    }
    const claimed = Math.trunc(Number(partialSuccess?.rejectedLogRecords))
    const rejected = claimed > 0 ? Math.min(claimed, count) : 0
    const reason = partialSuccess?.errorMessage
    if (rejected < count) this.#metrics.written(count - rejected)
    if (rejected > 0) {
      this.#metrics.dropped(
        rejected,
        this.#complaint(`rejected ${rejected} of ${count} records`, reason),
      )
    } else if (reason) {
      this.#metrics.warn(this.#complaint("took every record, with a warning", reason))
    }
  }

  /** Some collectors quote the credentials they refuse, so those are masked in `reason`. */
  #complaint(what: string, reason: unknown): Error {
    if (typeof reason !== "string" || reason === "") return new Error(`${this.#collector} ${what}`)
    const masked = secretsOf(this.#spec).reduce(
      (text, word) => text.replaceAll(word, REDACTED),
      reason,
    )
    const shown = masked.slice(0, REASON_LENGTH).replace(/[\p{C}\p{Zl}\p{Zp}]+/gu, " ")
    return new Error(`${this.#collector} ${what}: ${shown}`)
  }
}

/** How many of the first records go in one request: at least one, however large. */
function requestLength(batch: readonly OtlpRecord[]): number {
  let count = 0
  let size = 0
  for (const { json } of batch) {
    size += json.length
    if (count === MAX_REQUEST_RECORDS || (count > 0 && size > MAX_REQUEST_SIZE)) break
    count++
  }
  return count
}

/** Milliseconds from seconds or an HTTP date. Nothing if that is not in the future. */
function parseRetryAfter(header = ""): number | undefined {
  const delay = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()
  return delay > 0 ? Math.min(delay, LONGEST_RETRY_AFTER) : undefined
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
    return {}
  }
}

/** Each word of the headers' values and the address's credentials, longest first. */
function secretsOf({ url, headers }: OtlpSpec): string[] {
  const { username, password, searchParams } = new URL(url)
  const values = [...Object.values(headers), username, password, ...searchParams.values()]
  const words = values.flatMap((value) => value.match(/\S+/g) ?? [])
  return words.sort((a, b) => b.length - a.length)
}
