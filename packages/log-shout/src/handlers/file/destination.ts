import { createFormatter } from "../../format/formatter.ts"
import { PIPE_BUF } from "../descriptor.ts"
import type { DeliveryMetrics, Destination } from "../destination.ts"
import { Lines } from "../lines.ts"
import type { FileSpec, RotationSpec } from "../spec.ts"
import { Archives } from "./archives.ts"
import { withFileLock } from "./lock.ts"
import { LogFile } from "./log-file.ts"

/** A file that is appended to. It rotates if asked to, and follows rotation by other programs. */
export class FileDestination implements Destination {
  readonly #spec: FileSpec
  readonly #metrics: DeliveryMetrics
  readonly #lines: Lines
  readonly #archives: Archives | undefined
  #file: LogFile | undefined
  /** The file's size after our last look at it and our writes since. */
  #size = 0
  /** The hour or day that the file's records are from. */
  #period = 0
  #lastWriteFailed = false

  constructor(spec: FileSpec, metrics: DeliveryMetrics) {
    this.#spec = spec
    this.#metrics = metrics
    this.#lines = new Lines(createFormatter(spec.format), metrics)
    this.#archives = spec.rotate && new Archives(spec.path, spec.rotate, (why) => metrics.warn(why))
    this.#archives?.tidy()
  }

  get needsEventLoop(): boolean {
    return this.#archives?.isCompressing === true
  }

  add(bytes: Buffer, start: number, end: number): void {
    this.#lines.add(bytes, start, end)
  }

  write(): void {
    try {
      while (!this.#lines.isEmpty) {
        // Under the lock, no process writes to a file that another has rotated and is compressing.
        if (!this.#archives) this.#writeWhatFits()
        else withFileLock(`${this.#spec.path}.lock`, this.#metrics.keepWaiting, this.#writeWhatFits)
      }
    } catch (error) {
      this.#lastWriteFailed = true
      throw error
    }
  }

  readonly #writeWhatFits = (): void => {
    let file = this.#currentFile()
    let limit = file.opened.isFIFO() ? PIPE_BUF : Infinity
    const { rotate } = this.#spec
    if (rotate && file.opened.isFile()) {
      if (this.#isDue(rotate) && this.#rotate()) file = this.#currentFile()
      if (this.#size === 0) this.#period = periodOf(Date.now(), rotate)
      if (!this.#isDue(rotate) && rotate.size) limit = rotate.size - this.#size
    }
    this.#lines.writeTo(file.fd, limit, (bytes) => {
      this.#size += bytes
    })
  }

  /** Looks at the path before every write, since a write to a deleted file is lost unnoticed. */
  #currentFile(): LogFile {
    const size = this.#file?.sizeAtPath()
    const resumes = this.#lastWriteFailed
    this.#lastWriteFailed = false
    if (this.#file && size !== undefined) {
      // A torn record is completed where it stopped if the file is as we left it.
      const isUntouched = size === this.#size || !this.#file.opened.isFile()
      this.#size = size
      if (!resumes || (isUntouched && this.#lines.isTorn)) return this.#file
    }
    return this.#open()
  }

  #open(): LogFile {
    this.#lines.rewind()
    // The new one first, so that a named pipe's reader sees no end between the two.
    const file = new LogFile(this.#spec.path)
    this.#file?.close()
    this.#file = file
    this.#period = periodOf(Number(file.opened.mtimeMs), this.#spec.rotate)
    file.startFreshLine()
    this.#size = file.sizeAtPath() ?? 0
    return file
  }

  #isDue(rotate: RotationSpec): boolean {
    if (this.#size === 0 || this.#lines.isTorn) return false
    if (rotate.size && this.#size + this.#lines.nextSize > rotate.size) return true
    return periodOf(Date.now(), rotate) !== this.#period
  }

  /** A file that cannot be renamed grows on, which is better than losing its records. */
  #rotate(): boolean {
    try {
      this.#archives?.add()
      return true
    } catch (error) {
      this.#metrics.warn(error as Error)
      return false
    }
  }

  discard(): number {
    return this.#lines.discard()
  }

  reopen(): void {
    this.#open()
  }

  async close(): Promise<void> {
    this.#file?.close()
    this.#file = undefined
    // A large archive takes longer than `shutdownTimeout`, and must not look like a stall.
    await this.#archives?.finish(() => this.#metrics.written(0))
  }
}

/** Numbers the local hours or days. */
function periodOf(time: number, rotate: RotationSpec | undefined): number {
  if (!rotate?.every) return 0
  const localMinutes = time / 60_000 - new Date(time).getTimezoneOffset()
  return Math.floor(localMinutes / (rotate.every === "hour" ? 60 : 24 * 60))
}
