import { readdirSync, rmSync } from "node:fs"
import { basename, dirname, join } from "node:path"
import { wallClock } from "../clock.ts"
import { HOUR } from "../quantities.ts"
import { compress } from "./compress.ts"
import { statAt } from "./file-system.ts"
import type { RotationSpec } from "./options.ts"
import { formatLocalTime } from "./period.ts"

/** What follows the log's name: a serial number, a local time, and the state of compression. */
const SUFFIX = /^\.(\d{6,})-\d{8}T\d{6}(\.gz|\.gz\.\d+-\d+\.tmp)?$/

interface Archive {
  readonly path: string
  readonly serial: number
  readonly state: "plain" | "compressed" | "temporary"
  /** False for a link that somebody has left in place of an archive, which is not compressed. */
  readonly isFile: boolean
}

/**
 * The rotated files beside one log, named like `app.log.000012-20251004T105055.gz`. Only the serial
 * number orders them, so setting the clock back never overwrites or deletes the wrong one.
 */
export class Archives {
  /** The path of the log itself. */
  readonly log: string
  readonly #spec: RotationSpec
  readonly #warn: (cause: Error) => void
  #compressing: Promise<void> | undefined
  #expiryTimer: NodeJS.Timeout | undefined
  #onProgress: (() => void) | undefined

  /** Also cleans up after an earlier run, and finishes its compressions. */
  constructor(log: string, spec: RotationSpec, warn: (cause: Error) => void) {
    this.log = log
    this.#spec = spec
    this.#warn = warn
    // If a running process owns one of these files, it starts that compression again.
    this.#attempt(() => remove(this.#list().filter(({ state }) => state === "temporary")))
    this.maintain()
  }

  get needsEventLoop(): boolean {
    return this.#compressing !== undefined || this.#expiryTimer !== undefined
  }

  /** The path for a new archive. The caller must hold the log's lock until that file exists. */
  nextPath(localTime: number): string {
    const serial = (this.#list().at(-1)?.serial ?? 0) + 1
    return `${this.log}.${String(serial).padStart(6, "0")}-${formatLocalTime(localTime)}`
  }

  /** Deletes the archives that are past `keep` or `maxAge`, and starts to compress the others. */
  maintain(): void {
    this.#attempt(() => {
      this.#removeExpired()
      this.#removeSurplus()
      if (this.#compressing || !this.#spec.compress) return
      const pending = this.#list().filter(isCompressible)
      if (pending.length > 0) this.#compressing = this.#compressAll(pending)
    })
  }

  /** Resolves when nothing is left to compress. It never rejects. */
  async close(onProgress?: () => void): Promise<void> {
    clearTimeout(this.#expiryTimer)
    this.#onProgress = onProgress
    await this.#compressing
  }

  #removeSurplus(): void {
    const { keep } = this.#spec
    if (keep === undefined) return
    const archives = this.#list()
    const serials = [...new Set(archives.map(({ serial }) => serial))]
    const surplus = new Set(serials.slice(0, Math.max(0, serials.length - keep)))
    remove(archives.filter(({ serial }) => surplus.has(serial)))
  }

  /** An archive's modification time is the time of its last record. */
  #removeExpired(): void {
    const { maxAge } = this.#spec
    if (maxAge === undefined) return
    // The hourly check covers other processes' archives, and a clock that is set.
    let nextCheck = HOUR
    try {
      for (const archive of this.#list()) {
        const timeLeft = Number(statAt(archive.path)?.mtimeMs) + maxAge - wallClock()
        if (timeLeft <= 0) remove([archive])
        else if (timeLeft < nextCheck) nextCheck = timeLeft
      }
    } finally {
      clearTimeout(this.#expiryTimer)
      this.#expiryTimer = setTimeout(() => this.maintain(), nextCheck).unref()
    }
  }

  /** Lists the folder once for each pass and not for each file, since it may hold thousands. */
  async #compressAll(first: readonly Archive[]): Promise<void> {
    try {
      for (let pending = first; pending.length > 0; ) {
        for (const { path } of pending) await compress(path, () => this.#onProgress?.())
        const done = new Set(pending.map(({ serial }) => serial))
        this.#removeSurplus()
        const archives = this.#list()
        remove(archives.filter(({ serial, state }) => state === "temporary" && done.has(serial)))
        pending = archives.filter(isCompressible)
      }
    } catch (error) {
      this.#warn(error as Error)
    } finally {
      this.#compressing = undefined
    }
  }

  /** A failure to clean up costs no record, so it is only a warning. */
  #attempt(cleanUp: () => void): void {
    try {
      cleanUp()
    } catch (error) {
      this.#warn(error as Error)
    }
  }

  /** The oldest archive comes first. */
  #list(): Archive[] {
    const folder = dirname(this.log)
    const prefix = basename(this.log)
    const archives: Archive[] = []
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const { name } = entry
      const match = name.startsWith(prefix) && SUFFIX.exec(name.slice(prefix.length))
      if (!match) continue
      const state = !match[2] ? "plain" : match[2] === ".gz" ? "compressed" : "temporary"
      const serial = Number(match[1])
      archives.push({ path: join(folder, name), serial, state, isFile: entry.isFile() })
    }
    return archives.sort((a, b) => a.serial - b.serial)
  }
}

const isCompressible = ({ state, isFile }: Archive): boolean => state === "plain" && isFile

function remove(archives: readonly Archive[]): void {
  for (const { path } of archives) rmSync(path, { force: true })
}
