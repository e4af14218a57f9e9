// Checks a contender's files after its process has ended, so that checking is in no timing.
import { deepEqual, equal, ok } from "node:assert/strict"
import type { Job } from "../work/job.ts"
import { FIRST, LAST, type Records, records, SECRET } from "../work/records.ts"
import { eachLine } from "./lines.ts"

/** Parsing every line would take longer than writing them did. A prime meets every value in turn. */
const PARSE_EVERY = 97

type Fields = Record<string, unknown>

/** Throws unless the file holds each of the job's records once, in its thread's order. */
export function verifyFile(file: string, job: Job): void {
  if (job.linesEach !== undefined) return countLines(file, job.count * job.linesEach)
  const kind = records[job.kind ?? "message"]
  const count = job.trial === "disabled" ? 0 : job.count
  const isJson = job.mode !== "text"
  const share = Math.ceil(count / (job.threads ?? 1))
  const next = Array.from({ length: job.threads ?? 1 }, (_, thread) => thread * share)
  let found = 0
  eachLine(file, (line) => {
    const at = line.indexOf(kind.marker)
    if (at < 0 && (line.includes(FIRST) || line.includes(LAST))) return
    const n = at < 0 ? Number.NaN : Number.parseInt(line.slice(at + kind.marker.length), 10)
    const thread = Math.floor(n / share)
    if (next[thread] !== n) throw new Error(`${file} has a line out of place: ${line}`)
    if (isJson && !(line.startsWith("{") && line.endsWith("}"))) {
      throw new Error(`${file} has a torn line: ${line}`)
    }
    if (kind.redact && line.includes(SECRET)) throw new Error(`${file} has a secret: ${line}`)
    if (n % PARSE_EVERY === 0) {
      const text = Buffer.from(line, "latin1").toString()
      if (isJson) compare(JSON.parse(text), kind, n)
      else ok(text.endsWith(kind.message(n)), `${file} has a wrong line: ${text}`)
    }
    next[thread] = n + 1
    found++
  })
  if (found !== count) throw new Error(`${file} holds ${found} of ${count} records.`)
}

function countLines(file: string, count: number): void {
  let found = 0
  eachLine(file, (line) => {
    if (!line.includes(FIRST) && !line.includes(LAST)) found++
  })
  if (found !== count) throw new Error(`${file} holds ${found} of ${count} records.`)
}

function compare(line: Fields, kind: Records, n: number): void {
  const { message, fields } = partsOf(line)
  equal(message, kind.message(n))
  const given = { ...kind.bindings, ...kind.request?.(n), ...kind.fields?.(n) }
  for (const [key, expected] of Object.entries(given)) {
    // A field that has the name of one of the format's own keys is written with an underscore.
    const written = fields[`_${key}`] ?? fields[key]
    if (expected instanceof Error) {
      const { message: said, stack } = written as Error
      equal(said, expected.message)
      ok(stack?.includes("    at "), `Record ${n} has no stack.`)
    } else if (kind.redact) deepEqual(withoutSecrets(written), withoutSecrets(expected))
    else deepEqual(written, expected)
  }
}

/** Each library has its own mask, so secrets and masks are left out of a comparison. */
function withoutSecrets(value: unknown): unknown {
  const isHidden = (one: unknown) =>
    typeof one === "string" && (one.includes(SECRET) || /^\[redacted]$/i.test(one))
  return JSON.parse(JSON.stringify(value, (_, one) => (isHidden(one) ? null : one)))
}

/** Effect lists a call's arguments, LogTape nests the fields, and winston's key is `message`. */
function partsOf(line: Fields): { message: unknown; fields: Fields } {
  if (Array.isArray(line.message)) return { message: line.message[0], fields: line.message[1] }
  return { message: line.msg ?? line.message, fields: (line.properties as Fields) ?? line }
}
