import type { FrameReader } from "../record/frame-reader.ts"
import { type Level, levelOf } from "../record/levels.ts"
import { writeBare } from "./escape.ts"
import type { Layout } from "./layout.ts"
import { fractionOf, localDateTime, secondOf } from "./local-time.ts"
import type { Output } from "./output.ts"
import { noShade, type Shade, SPACE, writeMessageAndFields } from "./text-fields.ts"

const shade = (code: string): Shade => ({ on: `\x1b[${code}m`, off: "\x1b[0m" })

const dim = shade("2")
const cyan = shade("36")
const levelShades: Record<Level, Shade> = {
  trace: shade("90"),
  debug: shade("34"),
  info: shade("32"),
  warn: shade("33"),
  error: shade("31"),
  fatal: shade("1;97;41"),
}

/** The name column starts wide enough for most names, and widens up to a point for longer ones. */
const NARROWEST_NAME = 12
const WIDEST_NAME = 32

/** Whether to colour output. `FORCE_COLOR` outranks `NO_COLOR`, as it does in Node itself. */
export function wantsColor(isTerminal: boolean, env: NodeJS.ProcessEnv): boolean {
  if (env.FORCE_COLOR !== undefined) return !["0", "false"].includes(env.FORCE_COLOR)
  return isTerminal && !env.NO_COLOR && env.TERM !== "dumb"
}

/** `10:50:55.514 INFO  app          message key=value` */
export class PrettyLayout implements Layout {
  readonly #isColored: boolean
  #nameWidth = NARROWEST_NAME
  #second = Number.NaN
  #timeOfDay = ""

  constructor(isColored: boolean) {
    this.#isColored = isColored
  }

  write(frame: FrameReader, out: Output): void {
    const level = levelOf(frame.severity) as Level
    this.#writeTime(frame.time, out)
    const { on, off } = this.#shade(levelShades[level])
    out.ascii(` ${on}${level.toUpperCase().padEnd(5)}${off} `)
    this.#writeName(frame, out)
    writeMessageAndFields(frame, out, this.#shade(dim))
  }

  #writeTime(time: number, out: Output): void {
    if (secondOf(time) !== this.#second) {
      this.#second = secondOf(time)
      this.#timeOfDay = localDateTime(this.#second).slice("2025-10-04 ".length)
    }
    const { on, off } = this.#shade(dim)
    out.ascii(`${on}${this.#timeOfDay}.`)
    out.digits(fractionOf(time) / 1000, 3)
    out.ascii(off)
  }

  /** Records from other threads than the main one show theirs: `app#3`. */
  #writeName(frame: FrameReader, out: Output): void {
    const { on, off } = this.#shade(cyan)
    out.ascii(on)
    const start = out.length
    writeBare(frame, frame.string(), frame.position, out)
    if (frame.thread !== 0) out.ascii(`#${frame.thread}`)
    const width = out.bytes.toString("utf8", start, out.length).length
    out.ascii(off)
    if (width <= WIDEST_NAME) this.#nameWidth = Math.max(this.#nameWidth, width)
    for (let i = width; i < this.#nameWidth; i++) out.put(SPACE)
  }

  #shade(wanted: Shade): Shade {
    return this.#isColored ? wanted : noShade
  }
}
