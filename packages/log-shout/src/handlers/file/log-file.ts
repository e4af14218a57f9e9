import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  statSync,
  writeSync,
} from "node:fs"
import { dirname } from "node:path"
import { EXACT, hasCode, sleepSync } from "../descriptor.ts"

/** Appending keeps writers apart and follows truncation. Not blocking matters for a named pipe. */
const FLAGS = constants.O_WRONLY | constants.O_CREAT | constants.O_APPEND | constants.O_NONBLOCK

const NEWLINE = 0x0a

/** An open log file, which may lose its name or its contents to another program at any time. */
export class LogFile {
  readonly fd: number
  /** The file as it was when opened. */
  readonly opened: BigIntStats
  readonly #path: string

  /** Opens the file at `path`, making it and its folders if need be. */
  constructor(path: string) {
    this.#path = path
    this.fd = openMakingFolders(path)
    this.opened = fstatSync(this.fd, EXACT)
  }

  /** The file's present size, or nothing if its path no longer leads to it. */
  sizeAtPath(): number | undefined {
    const now = statAt(this.#path)
    return now?.ino === this.opened.ino && now.dev === this.opened.dev
      ? Number(now.size)
      : undefined
  }

  /** Ends a line that a crash or a full disk has left open. */
  startFreshLine(): void {
    const { size } = fstatSync(this.fd, EXACT)
    if (!this.opened.isFile() || size === 0n || byteAt(this.#path, size - 1n) === NEWLINE) return
    // Another process's write shows page by page, and then the line is about to end by itself.
    sleepSync(10)
    if (fstatSync(this.fd, EXACT).size === size) writeSync(this.fd, "\n")
  }

  close(): void {
    closeSync(this.fd)
  }
}

/** Makes the file at `path`, or throws what writing to it would. */
export function checkWritable(path: string): void {
  // Closing a named pipe would tell its reader that the log has ended.
  if (statAt(path)?.isFIFO()) accessSync(path, constants.W_OK)
  else closeSync(openMakingFolders(path))
}

function statAt(path: string): BigIntStats | undefined {
  return statSync(path, { ...EXACT, throwIfNoEntry: false })
}

function openMakingFolders(path: string): number {
  try {
    return openSync(path, FLAGS)
  } catch (error) {
    if (!hasCode(error, "ENOENT")) throw error
    makeFolder(dirname(path))
    return openSync(path, FLAGS)
  }
}

/** Node's recursive mkdir never returns where a folder exists and refuses children, as in /proc. */
function makeFolder(path: string): void {
  if (statAt(path) || dirname(path) === path) return
  makeFolder(dirname(path))
  try {
    mkdirSync(path)
  } catch (error) {
    if (!hasCode(error, "EEXIST")) throw error
  }
}

/** Takes a file that we may only write to as ending in a line break. */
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
