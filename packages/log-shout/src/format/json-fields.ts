import { OBJECT, STRING } from "../record/frame.ts"
import type { FrameReader } from "../record/frame-reader.ts"
import { writeQuoted } from "./escape.ts"
import type { JsonFormat } from "./json-formats.ts"
import { writeMembers } from "./json-members.ts"
import { COLON, COMMA, writeJson } from "./json-value.ts"
import { type Output, roomFor } from "./output.ts"

const QUOTE = 0x22
const UNDERSCORE = 0x5f

/** What a format does with a field of one particular key. */
type Rule = { readonly key: string } & (
  | { readonly kind: "reserved" }
  /** The format writes this key for the field `source`, so it is taken if the record has that. */
  | { readonly kind: "derived"; readonly source: string }
  /** `opening` is the new key and the start of the string, up to the field's own text. */
  | { readonly kind: "id"; readonly opening: Buffer }
  | { readonly kind: "sampled"; readonly to: string }
  | { readonly kind: "error"; readonly parts: ReadonlyArray<readonly [string, string]> }
)

function rulesOf({ line, reserved = [], trace, error }: JsonFormat): Rule[] {
  const ownKeys = Object.keys(line({ level: "info", time: 0, thread: 0 }))
  const rules = [...ownKeys, ...reserved].map((key): Rule => ({ key, kind: "reserved" }))
  const derive = (rule: Rule, ...keys: string[]) =>
    rules.push(rule, ...keys.map((key): Rule => ({ key, kind: "derived", source: rule.key })))
  const deriveId = (key: string, to: string, prefix = "") => {
    const opening = Buffer.from(`"${to}":${JSON.stringify(prefix).slice(0, -1)}`)
    derive({ key, kind: "id", opening }, to)
  }
  if (trace) {
    deriveId("trace_id", trace.traceId, trace.traceIdPrefix)
    deriveId("span_id", trace.spanId)
  }
  if (trace?.sampled)
    derive({ key: "trace_flags", kind: "sampled", to: trace.sampled }, trace.sampled)
  if (error) {
    const keys = Object.values(error)
    // The platforms read `error.type` as a member of `error`, so that key is taken too.
    if (keys.some((key) => key.startsWith("error."))) keys.push("error")
    derive({ key: "err", kind: "error", parts: Object.entries(error) }, ...keys)
  }
  return rules
}

/** Writes a record's fields as the members of a JSON line, under the keys that a format gives them. */
export class JsonFields {
  readonly #rules: readonly Rule[]
  /** By first byte, one bit for each length that a rule's key has. Most fields match no bit. */
  readonly #lengths = new Int32Array(256)

  constructor(format: JsonFormat) {
    this.#rules = rulesOf(format)
    for (const { key } of this.#rules)
      (this.#lengths[key.charCodeAt(0)] as number) |= 1 << key.length
  }

  /**
   * Appends the fields from the cursor to `end`, each after a comma. All the record's fields begin
   * at `fieldsStart`. Returns whether these fields would give the same bytes in any other record.
   */
  write(frame: FrameReader, fieldsStart: number, end: number, out: Output): boolean {
    let isReusable = true
    while (frame.position < end) {
      writeMembers(frame, end, out, this.#lengths)
      if (frame.position === end) break
      out.put(COMMA)
      const start = frame.string()
      const rule = this.#ruleFor(frame, start)
      if (rule === undefined) {
        writeQuoted(frame, start, frame.position, out)
        out.put(COLON)
        writeJson(frame, out, undefined)
      } else {
        writeByRule(rule, frame, fieldsStart, out)
        if (rule.kind === "reserved" || rule.kind === "derived") isReusable = false
      }
    }
    return isReusable
  }

  #ruleFor(frame: FrameReader, start: number): Rule | undefined {
    for (const rule of this.#rules) if (frame.spells(start, rule.key)) return rule
    return undefined
  }
}

/** Appends the field whose value is at the cursor. A value of an unexpected type keeps its key. */
function writeByRule(rule: Rule, frame: FrameReader, fieldsStart: number, out: Output): void {
  const tag = frame.bytes[frame.position]
  if (rule.kind === "id" && tag === STRING) return writeId(rule.opening, frame, out)
  if (rule.kind === "error" && tag === OBJECT) return writeError(rule.parts, frame, out)
  if (rule.kind === "sampled" && tag === STRING) {
    const flags = Number.parseInt(frame.textFrom(frame.string()), 16)
    return out.ascii(`"${rule.to}":${(flags & 1) === 1}`)
  }
  const isTaken =
    rule.kind === "reserved" || (rule.kind === "derived" && has(frame, fieldsStart, 0, rule.source))
  out.put(QUOTE)
  if (isTaken) {
    let underscores = 0
    do out.put(UNDERSCORE)
    while (has(frame, fieldsStart, ++underscores, rule.key))
  }
  out.ascii(rule.key)
  out.put(QUOTE)
  out.put(COLON)
  writeJson(frame, out, undefined)
}

function writeId(opening: Buffer, frame: FrameReader, out: Output): void {
  out.reserve(opening.length + roomFor(frame.end - frame.position))
  out.append(opening)
  // The string's opening quote lands on the last byte of `opening`, which is then put back.
  const joint = --out.length
  writeQuoted(frame, frame.string(), frame.position, out)
  out.bytes[joint] = opening[opening.length - 1] as number
}

/** Moves the `parts` of an error to the top of the line. Whatever else it has stays in `err`. */
function writeError(
  parts: ReadonlyArray<readonly [string, string]>,
  frame: FrameReader,
  out: Output,
): void {
  const first = out.length
  const others: number[] = []
  frame.tag()
  while (!frame.closes()) {
    const member = frame.position
    const start = frame.string()
    const part = parts.find(([name]) => frame.spells(start, name))
    if (part === undefined) {
      others.push(member)
      frame.skipValue()
    } else {
      out.ascii(`${out.length > first ? "," : ""}"${part[1]}":`)
      writeJson(frame, out, undefined)
    }
  }
  if (others.length === 0 && out.length > first) return
  const end = frame.position
  out.ascii(out.length > first ? ',"err":{' : '"err":{')
  for (const member of others) {
    if (member !== others[0]) out.put(COMMA)
    frame.position = member
    writeQuoted(frame, frame.string(), frame.position, out)
    out.put(COLON)
    writeJson(frame, out, undefined)
  }
  out.ascii("}")
  frame.position = end
}

/** Whether the record has a field named `key` after that many underscores. The cursor stays put. */
function has(frame: FrameReader, fieldsStart: number, underscores: number, key: string): boolean {
  const resumeAt = frame.position
  let isFound = false
  for (frame.position = fieldsStart; frame.hasMore && !isFound; frame.skipValue()) {
    const start = frame.string()
    isFound = frame.spells(start + underscores, key)
    for (let i = 0; isFound && i < underscores; i++) isFound = frame.bytes[start + i] === UNDERSCORE
  }
  frame.position = resumeAt
  return isFound
}
