import { existsSync } from "node:fs"
import { createFormatter } from "../../format/formatter.ts"
import { toLocalTime } from "../../record/time-zone.ts"
import { wallClock } from "../clock.ts"
import type { CommonSpec } from "../common-options.ts"
import { type Descriptor, PIPE_BUF } from "../descriptor.ts"
import type { DeliveryMetrics, Destination } from "../destination.ts"
import { Lines } from "../lines.ts"
import { Archives } from "./archives.ts"
import { FileLock } from "./lock.ts"
import { LogFile } from "./log-file.ts"
import type { FileSpec } from "./options.ts"
import { periodOf } from "./period.ts"
import { mustKeepInode, rotate } from "./rotate.ts"

/** Appends records to a file. It rotates the file if asked to, and follows rotation by others. */
export class FileDestination implements Destination {
  readonly #spec: FileSpec
  readonly #metrics: DeliveryMetrics
  readonly #lines: Lines
  #file: LogFile | undefined
  /** Present while the open file is one that this handler rotates. */
  #archives: Archives | undefined
  /** The file's size at the last stat, plus our writes since. Undefined before the first write. */
  #size: number | undefined
  /** The hour or day that the file's records are from. */
  #period = 0
  #lastWriteFailed = false

  constructor(spec: FileSpec & CommonSpec, metrics: DeliveryMetrics, preopened?: Descriptor) {
    this.#spec = spec
    this.#metrics = metrics
    this.#lines = new Lines(createFormatter(spec.format), metrics)
    try {
      this.#use(new LogFile(spec.path, preopened))
      // Taking the lock removes one that a killed process left, even if nothing is ever logged.
      if (this.#archives && existsSync(lockPath(this.#archives))) this.#lock()?.release()
    } catch {
      // The first write tries again, and reports the failure.
    }
  }

  get needsEventLoop(): boolean {
    return this.#archives?.needsEventLoop === true
  }

  add(bytes: Buffer, start: number, end: number): void {
    this.#lines.add(bytes, start, end)
  }

  write(): void {
    try {
      if (this.#lastWriteFailed) this.#recover()
      this.#lastWriteFailed = false
      while (!this.#lines.isEmpty) {
        // The lock keeps us from writing to a file that another process is rotating or compressing.
        const lock = this.#lock()
        try {
          this.#writeWhatFits(lock)
        } finally {
          lock?.release()
        }
      }
    } catch (error) {
      this.#lastWriteFailed = true
      throw error
    }
  }

  discard(): number {
    return this.#lines.discard()
  }

  reopen(): void {
    // The new file is opened first, so that a named pipe's reader sees no end between the two.
    this.#use(new LogFile(this.#spec.path))
  }

  async close(): Promise<void> {
    this.#file?.close()
    this.#file = undefined
    // Compressing a large archive can outlast `shutdownTimeout`, and must not look like a stall.
    await this.#archives?.close(() => this.#metrics.written(0))
  }

  #lock(): FileLock | undefined {
    return this.#archives && new FileLock(lockPath(this.#archives), this.#metrics.keepWaiting)
  }

  #writeWhatFits(lock: FileLock | undefined): void {
    const lockedArchives = this.#archives
    let file = this.#currentFile()
    // The path now leads to a file with another lock, so the caller has to start again.
    if (this.#archives !== lockedArchives) return

    let limit = file.isPipe ? PIPE_BUF : Infinity
    if (this.#archives && lock) {
      if (this.#isRotationDue()) {
        if (lock.isLost) return
        if (this.#rotate(file, this.#archives, lock)) file = this.#currentFile()
      }
      const { size, every } = this.#spec.rotate ?? {}
      if (this.#size === 0) this.#period = periodOf(wallClock(), every)
      if (size && !this.#isRotationDue()) limit = size - (this.#size ?? 0)
    }
    this.#lines.writeTo(file.fd, limit, (bytes) => {
      this.#size = (this.#size ?? 0) + bytes
    })
  }

  /** Checks the path before every write, because a write to a deleted file reports no error. */
  #currentFile(): LogFile {
    let stats = this.#file?.statIfAtPath()
    if (!stats) this.reopen()
    const file = this.#file as LogFile
    // Another process that rotates by copying leaves the same file with records of a new period.
    const log = this.#archives?.log
    const mayBeRotated =
      stats && log && Number(stats.size) !== this.#size && mustKeepInode(stats, log)
    if (!stats || this.#size === undefined || mayBeRotated) {
      this.#period = periodOf(Number(file.stat().mtimeMs), this.#spec.rotate?.every)
      if (this.#size === undefined) file.startFreshLine()
      stats = file.stat()
    }
    this.#size = Number(stats.size)
    return file
  }

  /** Prepares the attempt that follows a failed write. */
  #recover(): void {
    const stats = this.#file?.statIfAtPath()
    if (!stats) return
    // A partly written record is completed where it stopped, if nobody else has touched the file.
    if (this.#lines.isTorn && (!stats.isFile() || Number(stats.size) === this.#size)) return
    try {
      // A new descriptor cures some faults, such as a stale handle on a network file system.
      this.reopen()
    } catch {
      // The process may have lost the right to open the file, so it keeps the old descriptor.
      this.#lines.rewind()
      this.#size = undefined
    }
  }

  #use(file: LogFile): void {
    const previous = this.#file
    this.#file = file
    this.#size = undefined
    this.#lines.rewind()
    const { rotate } = this.#spec
    const path = file.rotatablePath
    if (rotate && path !== this.#archives?.log) {
      void this.#archives?.close()
      const warn = (cause: Error) => this.#metrics.warn(cause)
      this.#archives = path === undefined ? undefined : new Archives(path, rotate, warn)
    }
    previous?.close()
  }

  #isRotationDue(): boolean {
    const { size, every } = this.#spec.rotate ?? {}
    if (!this.#size || this.#lines.isTorn) return false
    if (size && this.#size + this.#lines.nextSize > size) return true
    return periodOf(wallClock(), every) !== this.#period
  }

  /** A file that cannot be rotated keeps growing, which is better than losing its records. */
  #rotate(file: LogFile, archives: Archives, lock: FileLock): boolean {
    const time = this.#spec.rotate?.every ? this.#period : toLocalTime(wallClock())
    try {
      rotate(file, archives.log, archives.nextPath(time), () => {
        lock.refresh()
        this.#metrics.written(0)
      })
    } catch (error) {
      this.#metrics.warn(error as Error)
      return false
    }
    archives.maintain()
    return true
  }
}

function lockPath({ log }: Archives): string {
  return `${log}.lock`
}
