import type { FrameReader } from "../record/frame-reader.ts"
import { type Level, levelOf } from "../record/levels.ts"
import { writeQuoted } from "./escape.ts"
import { JsonFields } from "./json-fields.ts"
import { type JsonFormat, MESSAGE, NAME } from "./json-formats.ts"
import type { Layout } from "./layout.ts"
import type { Output } from "./output.ts"

const LINE_END = Buffer.from("}\n")
const PLACEHOLDER = /"\\u0000(?:name|message)"/

const BINDINGS_SLOTS = 64
/** Larger bindings are not worth the memory that keeping them takes. */
const LARGEST_KEPT_BINDINGS = 4096

/** The parts of a line that hold for all records of one level, millisecond and thread. */
interface Template {
  readonly millisecond: number
  readonly thread: number
  /** The text before the first of the name and the message. */
  readonly head: Buffer
  /** The text between the fields and the second of them. */
  readonly tail: Buffer
}

interface RenderedBindings {
  id: number
  json: Uint8Array | undefined
}

/** Writes one JSON object a line, in any of the JSON formats. */
export class JsonLayout implements Layout {
  readonly #format: JsonFormat
  readonly #fields: JsonFields
  readonly #isNameFirst: boolean
  /** The latest template of each level, indexed by its severity divided by ten. */
  readonly #templates = Array.from({ length: 7 }, (): Template | undefined => undefined)
  /** The bindings of recent child loggers and contexts, each in the slot that its id gives. */
  readonly #bindings = Array.from(
    { length: BINDINGS_SLOTS },
    (): RenderedBindings => ({ id: 0, json: undefined }),
  )

  constructor(format: JsonFormat) {
    this.#format = format
    this.#fields = new JsonFields(format)
    const values = Object.values(format.line({ level: "info", time: 0, thread: 0 }))
    this.#isNameFirst = values.indexOf(NAME) < values.indexOf(MESSAGE)
  }

  write(frame: FrameReader, out: Output): void {
    const { head, tail } = this.#templateFor(frame)
    const name = frame.string()
    const nameEnd = frame.position
    const message = frame.string()
    const fieldsStart = frame.position
    out.append(head)
    if (this.#isNameFirst) writeQuoted(frame, name, nameEnd, out)
    else writeQuoted(frame, message, fieldsStart, out)
    if (frame.bindingsSize > 0) this.#writeBindings(frame, out)
    this.#fields.write(frame, fieldsStart, frame.end, out)
    out.append(tail)
    if (this.#isNameFirst) writeQuoted(frame, message, fieldsStart, out)
    else writeQuoted(frame, name, nameEnd, out)
    out.append(LINE_END)
  }

  /** Bindings are kept when they come a second time, since many children log only once. */
  #writeBindings(frame: FrameReader, out: Output): void {
    const { bindingsId: id, bindingsSize: size, position } = frame
    const slot = this.#bindings[id & (BINDINGS_SLOTS - 1)] as RenderedBindings
    if (slot.id !== id) {
      slot.id = id
      slot.json = undefined
    } else if (slot.json !== undefined) {
      frame.skip(size)
      out.append(slot.json)
    } else if (size <= LARGEST_KEPT_BINDINGS) {
      const start = out.length
      if (this.#fields.write(frame, position, position + size, out)) slot.json = out.copy(start)
    }
  }

  #templateFor({ time, thread, severity }: FrameReader): Template {
    const millisecond = Math.floor(time / 1000)
    const latest = this.#templates[severity / 10]
    if (latest?.millisecond === millisecond && latest.thread === thread) return latest
    const line = this.#format.line({ level: levelOf(severity) as Level, time: millisecond, thread })
    const [head, tail] = JSON.stringify(line).split(PLACEHOLDER) as [string, string]
    const template = { millisecond, thread, head: Buffer.from(head), tail: Buffer.from(tail) }
    this.#templates[severity / 10] = template
    return template
  }
}
