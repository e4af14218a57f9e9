import type { FrameReader } from "../record/frame-reader.ts"
import { type Level, levelOf } from "../record/levels.ts"
import type { JsonFormat } from "./json-formats.ts"

const PLACEHOLDER = /"\\u0000(?:name|message)"/

/** Enough that the levels of eight threads do not displace each other. */
const SLOTS = 64

/** The constant text of a JSON line, for one level and thread, within one second. */
interface Template {
  readonly second: number
  readonly thread: number
  /** The text before the first of the name and the message. It holds the time. */
  readonly head: Buffer
  /** The text between the fields and the second of them. */
  readonly tail: Buffer
  /** Where the time's three digits of milliseconds are in `head`, or -1 if they cannot be changed. */
  readonly digitsAt: number
  millisecond: number
}

/** Makes one format's templates. That takes microseconds, so each is reused for a second. */
export class JsonTemplates {
  readonly #format: JsonFormat
  readonly #recent = Array.from<Template | undefined>({ length: SLOTS })

  constructor(format: JsonFormat) {
    this.#format = format
  }

  /** The template of a frame. It is valid until the next call. */
  for({ time, thread, severity }: FrameReader): Template {
    const millisecond = Math.floor(time / 1000)
    const slot = ((thread << 3) + ((severity / 10) | 0)) & (SLOTS - 1)
    let template = this.#recent[slot]
    if (template?.millisecond === millisecond && template.thread === thread) return template
    const second = Math.floor(millisecond / 1000)
    if (template?.second === second && template.thread === thread && template.digitsAt >= 0) {
      setMillisecond(template, millisecond)
    } else {
      template = this.#make(levelOf(severity) as Level, millisecond, thread)
      this.#recent[slot] = template
    }
    return template
  }

  #make(level: Level, millisecond: number, thread: number): Template {
    const partsAt = (time: number) =>
      JSON.stringify(this.#format.line({ level, time, thread }))
        .split(PLACEHOLDER, 2)
        .map((part) => Buffer.from(part)) as [Buffer, Buffer]
    const second = Math.floor(millisecond / 1000)
    const [head, tail] = partsAt(millisecond)
    // The digits start where the head differs from that of a time half a second away.
    const [other] = partsAt(second * 1000 + ((millisecond + 500) % 1000))
    const digitsAt = second > 0 ? head.findIndex((byte, at) => byte !== other[at]) : -1
    return { second, thread, head, tail, digitsAt, millisecond }
  }
}

function setMillisecond(template: Template, millisecond: number): void {
  template.millisecond = millisecond
  template.head.write(String(millisecond).slice(-3), template.digitsAt, "latin1")
}
