import {
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs"
import { basename, dirname, join, resolve } from "node:path"
import { type Descriptor, EXACT, hasCode, isPipe, openStandardStream } from "../descriptor.ts"

/** O_APPEND keeps several writers apart and follows truncation. O_NONBLOCK is for named pipes. */
const FLAGS = constants.O_WRONLY | constants.O_CREAT | constants.O_APPEND | constants.O_NONBLOCK

/** Linux follows no more symbolic links than this either. */
const MAX_LINKS = 40

export function statAt(path: string): BigIntStats | undefined {
  return statSync(path, { ...EXACT, throwIfNoEntry: false })
}

export function isSameFile(a: BigIntStats | undefined, b: BigIntStats): boolean {
  // On Windows, stat and fstat can report different devices for the same file.
  return a?.ino === b.ino && (process.platform === "win32" || a.dev === b.dev)
}

/** Opens a file to append to. It creates the file and its folders if they are missing. */
export function openForAppending(path: string, mode = 0o666): Descriptor {
  let fd: number
  try {
    fd = openSync(path, FLAGS, mode)
  } catch (error) {
    if (!hasCode(error, "ENOENT")) return borrowDescriptor(path, error)
    makeFolder(dirname(followLinks(path).path))
    fd = openSync(path, FLAGS, mode)
  }
  return { fd, isPipe: isPipe(fd), close: () => closeSync(fd) }
}

/**
 * A path such as /dev/stdout cannot be opened if it stands for a socket, as under systemd, or for
 * another user's pipe, as in some containers. The descriptor that it names can still be written to.
 */
function borrowDescriptor(path: string, openError: unknown): Descriptor {
  try {
    const target = followLinks(path)
    const fd = Number(basename(target.path))
    if (target.isDescriptor && isSameFile(statAt(path), fstatSync(fd, EXACT)) && isPipe(fd)) {
      return fd === 1 || fd === 2 ? openStandardStream(fd) : { fd, isPipe: true, close() {} }
    }
  } catch {
    // The reason why the path could not be opened is the more useful error.
  }
  throw openError
}

/**
 * Where a path's symbolic links lead. It stops at a link that stands for an open descriptor, such
 * as /proc/self/fd/1, because the file behind that belongs to whoever started the process.
 */
export function followLinks(start: string): { path: string; isDescriptor: boolean } {
  let path = start
  try {
    for (let links = 0; links < MAX_LINKS; links++) {
      const folder = realpathSync.native(dirname(path))
      if (/^\/(dev|proc\/.+)\/fd$/.test(folder)) {
        return { path: join(folder, basename(path)), isDescriptor: true }
      }
      if (!lstatSync(path, EXACT).isSymbolicLink()) break
      path = resolve(folder, readlinkSync(path))
    }
  } catch {
    // The rest of the path does not exist yet, or this process may not look at it.
  }
  return { path, isDescriptor: false }
}

/** Gives an open file the mode of `original`, and its owner and group as far as that is allowed. */
export function copyPermissions(original: BigIntStats, fd: number): void {
  const attempts = [
    () => fchownSync(fd, -1, Number(original.gid)),
    () => fchownSync(fd, Number(original.uid), -1),
    () => fchmodSync(fd, modeOf(original)),
  ]
  for (const attempt of attempts) {
    try {
      attempt()
    } catch {
      // Only root may give a file away, and some file systems have no owners or modes.
    }
  }
}

export function modeOf(file: BigIntStats): number {
  return Number(file.mode) & 0o777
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
