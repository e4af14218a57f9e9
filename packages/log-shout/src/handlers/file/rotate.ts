import {
  type BigIntStats,
  closeSync,
  ftruncateSync,
  futimesSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs"
import { copyPermissions, modeOf, openForAppending } from "./file-system.ts"
import type { LogFile } from "./log-file.ts"

const COPY_CHUNK_BYTES = 1024 * 1024

/**
 * Moves the records of `file`, which is at `path`, to `archive`. That leaves an empty file at
 * `path` with the same mode, owner and links. If it throws, nothing has changed.
 */
export function rotate(file: LogFile, path: string, archive: string, onProgress: () => void): void {
  const original = file.stat()
  if (mustKeepInode(original)) {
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

/** Whether a new file would lose something: a hard link, or an owner that we cannot assign. */
export function mustKeepInode({ nlink, uid }: BigIntStats): boolean {
  const user = process.geteuid?.() ?? 0
  return nlink > 1n || (user !== 0 && user !== Number(uid))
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
