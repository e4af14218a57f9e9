import type { FrameReader } from "../record/frame-reader.ts"
import { writeBare } from "./escape.ts"
import { COLON } from "./json-value.ts"
import type { Layout } from "./layout.ts"
import { fractionOf, LocalTimeFormat } from "./local-time.ts"
import type { Output } from "./output.ts"
import { noStyle, writeMessageAndFields } from "./text-fields.ts"

const FRACTION_OFFSET = "[2025-10-04 10:50:55.".length
const INITIAL_FROM_END = "I -- ".length

/** Each level's initial, indexed by its severity divided by ten. */
const initials = Buffer.from("?TDIWEF")

/** `[2025-10-04 10:50:55.514722 #583620/0] I -- app: message key=value` */
export class TextLayout implements Layout {
  readonly #localTime = new LocalTimeFormat()
  /** The line up to the logger's name. It is reused while the second and the thread are the same. */
  #head = Buffer.alloc(0)
  #dateTime = ""
  #thread = 0

  write(frame: FrameReader, out: Output): void {
    this.#writeHead(frame, out)
    writeBare(frame, frame.string(), frame.position, out)
    out.put(COLON)
    writeMessageAndFields(frame, out, noStyle)
  }

  #writeHead({ time, thread, severity }: FrameReader, out: Output): void {
    const dateTime = this.#localTime.format(time)
    if (dateTime !== this.#dateTime || thread !== this.#thread) {
      this.#dateTime = dateTime
      this.#thread = thread
      this.#head = Buffer.from(`[${dateTime}.000000 #${process.pid}/${thread}] ? -- `)
    }
    const start = out.length
    out.append(this.#head)
    const end = out.length
    out.bytes[end - INITIAL_FROM_END] = initials[severity / 10] as number
    out.length = start + FRACTION_OFFSET
    out.digits(fractionOf(time), 6)
    out.length = end
  }
}
