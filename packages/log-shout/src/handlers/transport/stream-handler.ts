import type { EventEmitter } from "node:events"
import type { Readable } from "node:stream"
import type { LogRecord } from "../../record/decode.ts"
import type { Handler } from "../custom/define-handler.ts"
import { ReadingLoop } from "./reading-loop.ts"

/** What a pino transport gives: a Node stream, or a SonicBoom, which only resembles one. */
interface TransportStream extends EventEmitter {
  write(text: string, callback?: Done): boolean
  end(): void
  flush?(callback: Done): unknown
  /** Only a Node stream has this, and only a Node stream calls the callback of `write`. */
  readonly _writableState?: { readonly autoDestroy?: boolean; readonly emitClose?: boolean }
  /** Whether a SonicBoom has a write under way. It offers no public way to tell. */
  readonly _writing?: boolean
  /** How many bytes a SonicBoom gathers before it writes. */
  readonly minLength?: number
}

type Done = (error?: unknown) => void

export function isTransportStream(value: unknown): value is TransportStream {
  return ["write", "end", "on"].every((method) => typeof Object(value)[method] === "function")
}

function isReadable(stream: object): stream is Readable {
  return "_readableState" in stream
}

/** Feeds lines to a transport's stream. Each method waits until the stream has done its part. */
export class StreamHandler implements Handler {
  readonly #stream: TransportStream
  readonly #loop: ReadingLoop | undefined
  #failure: unknown
  /** Settles the call that is under way. */
  #done: Done | undefined

  constructor(stream: TransportStream) {
    this.#stream = stream
    this.#loop = isReadable(stream) ? new ReadingLoop(stream) : undefined
    const fail = (error: unknown) => {
      this.#failure ??= error
      this.#done?.(error)
    }
    stream.on("error", fail)
    stream.on("close", () => fail(new Error("The transport has closed its stream.")))
  }

  write(records: readonly LogRecord[]): Promise<void> {
    const stream = this.#stream
    const text = records.map(({ line }) => `${line}\n`).join("")
    return this.#call((done) => {
      if (stream._writableState) {
        return void stream.write(text, (error) =>
          error || !this.#loop ? done(error) : this.#loop.whenIdle(done),
        )
      }
      const hasRoom = stream.write(text)
      if (hasRoom === false || (stream._writing && !stream.minLength)) stream.once("drain", done)
      else done()
    })
  }

  flush(): Promise<void> {
    const stream = this.#stream
    return this.#call((done) => {
      const result = stream.flush?.(done)
      // A `flush` that declares no callback is synchronous, or returns a promise.
      if (!stream.flush?.length || result instanceof Promise) {
        Promise.resolve(result).then(() => done(), done)
      }
    })
  }

  /** Some transports send their last batch while their stream is destroyed, before it closes. */
  close(): Promise<void> {
    const stream = this.#stream
    const { autoDestroy = true, emitClose = true } = stream._writableState ?? {}
    return this.#call((done) => {
      stream.prependOnceListener(autoDestroy && emitClose ? "close" : "finish", () => done())
      stream.end()
    })
  }

  /** Resolves when `start` calls `done`, and rejects if the stream fails or closes before that. */
  #call(start: (done: Done) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure)
      this.#done = (error) => (error ? reject(error) : resolve())
      start(this.#done)
    })
  }
}
