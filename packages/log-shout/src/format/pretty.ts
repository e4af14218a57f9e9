import type { FrameReader } from "../record/frame-reader.ts"
import { type Level, levelOf } from "../record/levels.ts"
import { writeBare } from "./escape.ts"
import type { Layout } from "./layout.ts"
import { fractionOf, LocalTimeFormat } from "./local-time.ts"
import type { Output } from "./output.ts"
import { noStyle, SPACE, type Style, writeMessageAndFields } from "./text-fields.ts"

const style = (code: string): Style => ({ on: `\x1b[${code}m`, off: "\x1b[0m" })

const dim = style("2")
const cyan = style("36")
const levelStyles: Record<Level, Style> = {
  trace: style("90"),
  debug: style("34"),
  info: style("32"),
  warn: style("33"),
  error: style("31"),
  fatal: style("1;97;41"),
}

/** The name column grows with the longest name seen so far, between these two widths. */
const MIN_NAME_WIDTH = 12
const MAX_NAME_WIDTH = 32

/** Whether to colour output. `FORCE_COLOR` outranks `NO_COLOR`, as it does in Node itself. */
export function wantsColor(isTerminal: boolean, env: NodeJS.ProcessEnv): boolean {
  if (env.FORCE_COLOR !== undefined) return !["0", "false"].includes(env.FORCE_COLOR)
  return isTerminal && !env.NO_COLOR && env.TERM !== "dumb"
}

/** `10:50:55.514 INFO  app          message key=value` */
export class PrettyLayout implements Layout {
  readonly #localTime = new LocalTimeFormat()
  readonly #isColored: boolean
  #nameWidth = MIN_NAME_WIDTH

  constructor(isColored: boolean) {
    this.#isColored = isColored
  }

  write(frame: FrameReader, out: Output): void {
    const level = levelOf(frame.severity) as Level
    this.#writeTime(frame.time, out)
    const { on, off } = this.#style(levelStyles[level])
    out.ascii(` ${on}${level.toUpperCase().padEnd(5)}${off} `)
    this.#writeName(frame, out)
    writeMessageAndFields(frame, out, this.#style(dim))
  }

  #writeTime(time: number, out: Output): void {
    const timeOfDay = this.#localTime.format(time).slice("2025-10-04 ".length)
    const { on, off } = this.#style(dim)
    out.ascii(`${on}${timeOfDay}.`)
    out.digits(fractionOf(time) / 1000, 3)
    out.ascii(off)
  }

  /** A record from a worker thread shows the thread's id after the name: `app#3`. */
  #writeName(frame: FrameReader, out: Output): void {
    const { on, off } = this.#style(cyan)
    out.ascii(on)
    const start = out.length
    writeBare(frame, frame.string(), frame.position, out)
    if (frame.thread !== 0) out.ascii(`#${frame.thread}`)
    const width = out.bytes.toString("utf8", start, out.length).length
    out.ascii(off)
    if (width <= MAX_NAME_WIDTH) this.#nameWidth = Math.max(this.#nameWidth, width)
    for (let i = width; i < this.#nameWidth; i++) out.put(SPACE)
  }

  #style(wanted: Style): Style {
    return this.#isColored ? wanted : noStyle
  }
}
