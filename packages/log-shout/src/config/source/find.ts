import { closeSync, existsSync, openSync, readSync } from "node:fs"
import { resolve } from "node:path"
import { fileURLToPath } from "node:url"
import { configError } from "../finding.ts"
import { configLimits } from "../limits.ts"

export interface ConfigFile {
  /** An absolute path. */
  readonly path: string
  readonly bytes: Buffer
}

const usualNames = ["log_shout.yml", "log_shout.yaml"]

/** Reads the file that was given, else the one that the environment names, else the usual one. */
export function findConfigFile(given: string | URL | undefined): ConfigFile | undefined {
  if (given !== undefined) return read(absolutePath(given), "Check the path.")
  const named = process.env.LOG_SHOUT_CONFIG_PATH
  if (named) return read(absolutePath(named), "Correct or unset LOG_SHOUT_CONFIG_PATH.")
  const usual = usualNames.find(isPresent)
  return usual === undefined ? undefined : read(resolve(usual), "Repair or remove it.")
}

/** Whether `findConfigFile` would read a file if it were given no path. It reads nothing itself. */
export function hasConfigFile(): boolean {
  return Boolean(process.env.LOG_SHOUT_CONFIG_PATH) || usualNames.some(isPresent)
}

/** Under Node's permission model, `existsSync` throws in a folder that may not be read. */
function isPresent(name: string): boolean {
  try {
    return existsSync(name)
  } catch {
    return false
  }
}

function absolutePath(path: string | URL): string {
  const text = String(path)
  return text.startsWith("file://") ? fileURLToPath(text) : resolve(text)
}

function read(path: string, remedy: string): ConfigFile {
  const refuse = (message: string, options?: ErrorOptions): Error =>
    configError({ file: path }, [{ path: [], message }], options)
  let bytes: Buffer
  try {
    bytes = readAtMost(path, configLimits.fileSize + 1)
  } catch (cause) {
    throw refuse(`${whyUnreadable(cause as NodeJS.ErrnoException)}. ${remedy}`, { cause })
  }
  if (bytes.length > configLimits.fileSize) {
    throw refuse(`The file is larger than the limit of ${configLimits.fileSize / 1024} KB.`)
  }
  return { path, bytes }
}

/** A pipe or a device reports no useful size, so this counts the bytes as it reads them. */
function readAtMost(path: string, limit: number): Buffer {
  const descriptor = openSync(path, "r")
  try {
    const bytes = Buffer.allocUnsafe(limit)
    let length = 0
    while (length < limit) {
      const count = readSync(descriptor, bytes, length, limit - length, null)
      if (count === 0) break
      length += count
    }
    return bytes.subarray(0, length)
  } finally {
    closeSync(descriptor)
  }
}

function whyUnreadable(error: NodeJS.ErrnoException): string {
  if (error.code === "ENOENT") return "There is no such file"
  if (error.code === "EISDIR") return "This is a folder, not a file"
  return `The file cannot be read (${error.message})`
}
