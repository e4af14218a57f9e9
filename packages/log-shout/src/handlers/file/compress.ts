import {
  createReadStream,
  createWriteStream,
  openSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
} from "node:fs"
import { threadId } from "node:worker_threads"
import { EXACT, hasCode } from "../descriptor.ts"
import { copyPermissions, modeOf } from "./file-system.ts"

/** Under load the event loop turns only once for each batch of records, so chunks are large. */
const CHUNK_BYTES = 1024 * 1024

/**
 * Replaces an archive by a gzip file with the same permissions and modification time. The archive
 * is deleted only when the gzip file is complete and has its name, so a crash loses nothing.
 */
export async function compress(path: string, onProgress: () => void): Promise<void> {
  const { createGzip } = process.getBuiltinModule("node:zlib")
  const { pipeline } = process.getBuiltinModule("node:stream/promises")
  const temporary = `${path}.gz.${process.pid}-${threadId}.tmp`
  try {
    const original = statSync(path, EXACT)
    // A stream opens its file later, which could be after the cleanup below has run.
    const fd = openSync(temporary, "w", modeOf(original))
    copyPermissions(original, fd)
    await pipeline(
      createReadStream(path, { highWaterMark: CHUNK_BYTES }).on("data", onProgress),
      createGzip({ chunkSize: CHUNK_BYTES }),
      // Node's permission model forbids fsync.
      createWriteStream(temporary, { fd, flush: !("permission" in process) }),
    )
    try {
      utimesSync(temporary, original.atime, original.mtime)
    } catch {
      // Some network file systems refuse. `maxAge` then counts from the compression.
    }
    renameSync(temporary, `${path}.gz`)
    rmSync(path, { force: true })
  } catch (error) {
    rmSync(temporary, { force: true })
    // ENOENT means that another process has compressed or deleted this archive meanwhile.
    if (!hasCode(error, "ENOENT")) throw error
  }
}
