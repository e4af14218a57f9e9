import type { FrameReader } from "../record/frame-reader.ts"
import { writeQuoted } from "./escape.ts"
import { JsonFields } from "./json-fields.ts"
import { type JsonFormat, MESSAGE, NAME } from "./json-formats.ts"
import { JsonTemplates } from "./json-templates.ts"
import type { Layout } from "./layout.ts"
import type { Output } from "./output.ts"

const LINE_END = Buffer.from("}\n").readUInt16LE()

const BINDINGS_SLOTS = 64
/** Larger bindings are not worth the memory that keeping them takes. */
const LARGEST_KEPT_BINDINGS = 4096

interface RenderedBindings {
  id: number
  json: Uint8Array | undefined
}

/** Writes one JSON object a line, in any of the JSON formats. */
export class JsonLayout implements Layout {
  readonly #templates: JsonTemplates
  readonly #fields: JsonFields
  readonly #isNameFirst: boolean
  /** The bindings of recent child loggers and contexts, each in the slot that its id gives. */
  readonly #bindings = Array.from(
    { length: BINDINGS_SLOTS },
    (): RenderedBindings => ({ id: 0, json: undefined }),
  )

  constructor(format: JsonFormat) {
    this.#templates = new JsonTemplates(format)
    this.#fields = new JsonFields(format)
    const values = Object.values(format.line({ level: "info", time: 0, thread: 0 }))
    this.#isNameFirst = values.indexOf(NAME) < values.indexOf(MESSAGE)
  }

  write(frame: FrameReader, out: Output): void {
    const { head, tail } = this.#templates.for(frame)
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
    out.view.setUint16(out.length, LINE_END, true)
    out.length += 2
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
}
