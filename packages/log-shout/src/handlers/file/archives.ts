import {
  createReadStream,
  createWriteStream,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs"
import { basename, dirname, join } from "node:path"
import { threadId } from "node:worker_threads"
import { hasCode } from "../descriptor.ts"
import type { RotationSpec } from "../spec.ts"

/** What follows the log's own name: a serial number, the local time, and how far gzip has come. */
const SUFFIX = /^\.(\d{6,})-\d{8}T\d{6}(\.gz|\.gz\.\d+-\d+\.tmp)?$/

interface Archive {
  readonly path: string
  readonly serial: number
  readonly state: "plain" | "compressed" | "unfinished"
}

/**
 * The rotated files beside one log, named like `app.log.000012-20251004T105055.gz`. The serial
 * number alone orders them, so a clock that is set back overwrites and deletes nothing wrongly.
 */
export class Archives {
  readonly #log: string
  readonly #spec: RotationSpec
  readonly #warn: (cause: Error) => void
  #compressing: Promise<void> | undefined
  #onProgress: (() => void) | undefined

  constructor(log: string, spec: RotationSpec, warn: (cause: Error) => void) {
    this.#log = log
    this.#spec = spec
    this.#warn = warn
  }

  /** Compression needs the event loop. */
  get isCompressing(): boolean {
    return this.#compressing !== undefined
  }

  /** Resolves when nothing is left to compress, and never rejects. */
  async finish(onProgress: () => void): Promise<void> {
    this.#onProgress = onProgress
    await this.#compressing
  }

  /** Makes the log the newest archive. The caller holds the log's lock. */
  add(): void {
    const serial = (this.#list().at(-1)?.serial ?? 0) + 1
    renameSync(this.#log, `${this.#log}.${String(serial).padStart(6, "0")}-${localStamp()}`)
    this.tidy()
  }

  /** Deletes what is past `keep` and starts to compress the rest, also an earlier run's. */
  tidy(): void {
    try {
      this.#prune()
      if (this.#compressing || !this.#nextToCompress()) return
      this.#compressing = this.#compressAll()
    } catch (error) {
      this.#warn(error as Error)
    }
  }

  #prune(): void {
    const { keep } = this.#spec
    if (keep === undefined) return
    const archives = this.#list()
    const serials = [...new Set(archives.map((archive) => archive.serial))]
    const expired = new Set(serials.slice(0, Math.max(0, serials.length - keep)))
    for (const { path, serial } of archives) if (expired.has(serial)) rmSync(path, { force: true })
  }

  #nextToCompress(): Archive | undefined {
    return this.#spec.compress ? this.#list().find(({ state }) => state === "plain") : undefined
  }

  async #compressAll(): Promise<void> {
    // Lets `tidy` store this promise before anything here can clear it.
    await Promise.resolve()
    try {
      for (let next = this.#nextToCompress(); next; next = this.#nextToCompress()) {
        await compress(next.path, () => this.#onProgress?.())
        for (const { path, serial, state } of this.#list()) {
          if (serial === next.serial && state === "unfinished") rmSync(path, { force: true })
        }
        this.#prune()
      }
    } catch (error) {
      this.#warn(error as Error)
    } finally {
      this.#compressing = undefined
    }
  }

  /** Oldest first. */
  #list(): Archive[] {
    const folder = dirname(this.#log)
    const prefix = basename(this.#log)
    const archives: Archive[] = []
    for (const name of readdirSync(folder)) {
      const match = name.startsWith(prefix) && SUFFIX.exec(name.slice(prefix.length))
      if (!match) continue
      const state = !match[2] ? "plain" : match[2] === ".gz" ? "compressed" : "unfinished"
      archives.push({ path: join(folder, name), serial: Number(match[1]), state })
    }
    return archives.sort((a, b) => a.serial - b.serial)
  }
}

/** The plain file goes only once the whole gzip file has its name, so a crash loses nothing. */
async function compress(path: string, onProgress: () => void): Promise<void> {
  const { createGzip } = process.getBuiltinModule("node:zlib")
  const { pipeline } = process.getBuiltinModule("node:stream/promises")
  const unfinished = `${path}.gz.${process.pid}-${threadId}.tmp`
  // Under load the event loop turns once for each batch, so each turn must get far.
  const chunk = 1024 * 1024
  try {
    // Not left to the stream, which might make the file after a failure had been cleaned up.
    const fd = openSync(unfinished, "w", statSync(path).mode)
    await pipeline(
      createReadStream(path, { highWaterMark: chunk }).on("data", onProgress),
      createGzip({ chunkSize: chunk }),
      createWriteStream(unfinished, { fd, flush: true }),
    )
    renameSync(unfinished, `${path}.gz`)
    rmSync(path, { force: true })
  } catch (error) {
    rmSync(unfinished, { force: true })
    // Another process has compressed or pruned this archive meanwhile.
    if (!hasCode(error, "ENOENT")) throw error
  }
}

function localStamp(): string {
  const now = new Date(Date.now())
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000)
  return local.toISOString().slice(0, 19).replace(/[-:]/g, "")
}
