import type { Readable } from "node:stream"

/**
 * Follows a transport that reads its own stream with `for await`, as most do. Such a stream closes
 * as soon as its last record has been read, while the loop may still be sending that record. The
 * loop has finished with a record only when it asks for the next one.
 */
export class ReadingLoop {
  readonly #stream: Readable
  #holdsRecord = false
  #onIdle: (() => void) | undefined

  constructor(stream: Readable) {
    this.#stream = stream
    const { read } = stream
    stream.read = (size) => {
      const record = read.call(stream, size)
      // The stream calls `read(0)` itself, to fill its buffer.
      if (size === 0) return record
      this.#holdsRecord = record !== null
      if (record === null) this.#onIdle?.()
      return record
    }
  }

  /** Calls `done` once the loop has finished with every record so far, or at once if there is none. */
  whenIdle(done: () => void): void {
    const stream = this.#stream
    const isBusy = this.#holdsRecord || stream.readableLength > 0
    // Only a reader that pulls listens to `readable`. A pipe pushes the records into another stream.
    if (!isBusy || stream.listenerCount("readable") === 0) return done()
    this.#onIdle = () => {
      this.#onIdle = undefined
      done()
    }
  }
}
