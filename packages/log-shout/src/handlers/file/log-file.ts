import { type BigIntStats, closeSync, fstatSync, openSync, readSync, writeSync } from "node:fs"
import { sleepSync } from "../clock.ts"
import { type Descriptor, EXACT, hasCode } from "../descriptor.ts"
import { followLinks, isSameFile, openForAppending, statAt } from "./file-system.ts"

const NEWLINE = 0x0a

/** An open log file. Another program may rename, delete or truncate it at any time. */
export class LogFile {
  readonly fd: number
  readonly isPipe: boolean
  /** The file's own path, behind any symbolic links. Undefined if it is not ours to rotate. */
  readonly rotatablePath: string | undefined
  readonly #path: string
  readonly #descriptor: Descriptor
  readonly #opened: BigIntStats

  /** Takes over `descriptor`, or opens the file at `path`. */
  constructor(path: string, descriptor = openForAppending(path)) {
    this.fd = descriptor.fd
    this.isPipe = descriptor.isPipe
    this.#path = path
    this.#descriptor = descriptor
    this.#opened = this.stat()
    const target = followLinks(path)
    this.rotatablePath = this.isRegular && !target.isDescriptor ? target.path : undefined
  }

  get isRegular(): boolean {
    return this.#opened.isFile()
  }

  stat(): BigIntStats {
    return fstatSync(this.fd, EXACT)
  }

  /** The file's present state, or undefined if the configured path no longer leads to it. */
  statIfAtPath(): BigIntStats | undefined {
    let atPath: BigIntStats | undefined
    try {
      atPath = statAt(this.#path)
    } catch (error) {
      if (!hasCode(error, "EACCES")) throw error
      // The process has lost the right to look into the folder, but can still write to the file.
      atPath = this.stat()
      if (atPath.nlink === 0n) throw error
    }
    return isSameFile(atPath, this.#opened) ? atPath : undefined
  }

  /** Ends the last line if a crash or a full disk has left it unfinished. */
  startFreshLine(): void {
    const { size } = this.stat()
    if (!this.isRegular || size === 0n || byteAt(this.#path, size - 1n) === NEWLINE) return
    // Another process's write becomes visible page by page, so the line may be about to end.
    sleepSync(10)
    if (this.stat().size === size) writeSync(this.fd, "\n")
  }

  close(): void {
    this.#descriptor.close()
  }
}

/** A file that cannot be read is assumed to end in a line break. */
function byteAt(path: string, position: bigint): number | undefined {
  const byte = Uint8Array.of(NEWLINE)
  try {
    const fd = openSync(path, "r")
    try {
      readSync(fd, byte, 0, 1, position)
    } finally {
      closeSync(fd)
    }
  } catch {
    return NEWLINE
  }
  return byte[0]
}
