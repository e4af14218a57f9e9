import {
  type BigIntStats,
  closeSync,
  ftruncateSync,
  futimesSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs"
import { dirname } from "node:path"
import { EXACT } from "../descriptor.ts"
import { copyPermissions, modeOf, openForAppending } from "./file-system.ts"
import type { LogFile } from "./log-file.ts"

const COPY_CHUNK_BYTES = 1024 * 1024
const SETGID = 0o2000n

/**
 * Moves the records of `file`, which is at `path`, to `archive`. That leaves an empty file at
 * `path` with the same mode, owner and links. If it throws, nothing has changed.
 */
export function rotate(file: LogFile, path: string, archive: string, onProgress: () => void): void {
  const original = file.stat()
  if (mustKeepInode(original, path)) {
    try {
      return copyAndTruncate(file, path, archive, onProgress)
    } catch {
      // The file may be unreadable, or the disk too full for a copy. Renaming needs neither.
      rmSync(archive, { force: true })
    }
  }
  renameSync(path, archive)
  try {
    const created = openForAppending(path, modeOf(original))
    copyPermissions(original, created.fd)
    created.close()
  } catch (error) {
    renameSync(archive, path)
    throw error
  }
}

/** Whether a new file at `path` would lose a hard link, or an owner or group that we cannot assign. */
export function mustKeepInode({ nlink, uid, gid }: BigIntStats, path: string): boolean {
  if (nlink > 1n) return true
  const user = process.geteuid?.() ?? 0
  if (user === 0) return false
  if (user !== Number(uid)) return true
  return !process.getgroups?.().includes(Number(gid)) && gid !== inheritedGroup(dirname(path))
}

/** The group that a folder gives to its new files. On Linux, only one with the setgid bit does. */
function inheritedGroup(folder: string): bigint | undefined {
  try {
    const { gid, mode } = statSync(folder, EXACT)
    return process.platform !== "linux" || mode & SETGID ? gid : undefined
  } catch {
    return undefined
  }
}

function copyAndTruncate(file: LogFile, path: string, archive: string, onProgress: () => void) {
  const original = file.stat()
  withFile(openSync(path, "r"), (source) =>
    withFile(openSync(archive, "wx", modeOf(original)), (copy) => {
      const chunk = Buffer.allocUnsafe(COPY_CHUNK_BYTES)
      for (let size = readSync(source, chunk); size > 0; size = readSync(source, chunk)) {
        writeFileSync(copy, chunk.subarray(0, size))
        onProgress()
      }
      futimesSync(copy, original.atime, original.mtime)
      copyPermissions(original, copy)
    }),
  )
  ftruncateSync(file.fd)
}

function withFile(fd: number, use: (fd: number) => void): void {
  try {
    use(fd)
  } finally {
    closeSync(fd)
  }
}
