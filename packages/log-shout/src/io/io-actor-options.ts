import { resolve, sep } from "node:path"
import { pathToFileURL } from "node:url"
import type { HandlerSpec, RotationSpec } from "../handlers/spec.ts"

/** What an `IOActor` writes to, and how. The keys are a handler's, with sizes as numbers of bytes. */
export type IOActorOptions = {
  /** For errors and notices. Default: the type. */
  readonly name?: string
  /** Bytes that may wait for the actor. Default: 1 MiB. */
  readonly bufferSize?: number
  /** What a write does when the buffer is full. Default: `block`. */
  readonly overflow?: "block" | "drop"
  /** Whether each write waits until it has been handed over. Default: false. */
  readonly sync?: boolean
  /** Milliseconds without progress after which `flush`, `close` and exit give up. Default: 5000. */
  readonly shutdownTimeout?: number
} & (
  | { readonly type: "stdout" | "stderr" }
  | {
      readonly type: "file"
      /** Relative to the working directory. Missing folders are made. */
      readonly path: string
      readonly rotate?: {
        readonly size?: number
        readonly every?: "hour" | "day"
        readonly keep?: number
        readonly compress?: boolean
      }
    }
  | {
      readonly type: "memory"
      /** Default: 1 MiB. */
      readonly maxBytes?: number
    }
  | {
      readonly type: "custom"
      /** A URL, a path from the working directory that starts with a dot, or a package name. */
      readonly module: string | URL
      readonly options?: unknown
    }
)

const KIB = 1024
const MIB = 1024 * KIB

/** Checks the options, and fills in their defaults. */
export function specFrom(options: IOActorOptions): HandlerSpec {
  oneOf("type", options?.type, ["stdout", "stderr", "file", "memory", "custom"])
  wholeNumber("shutdownTimeout", options.shutdownTimeout, 0)
  const common = {
    name: options.name ?? options.type,
    format: "text",
    level: "trace",
    bufferSize: wholeNumber("bufferSize", options.bufferSize, KIB) ?? MIB,
    overflow: oneOf("overflow", options.overflow ?? "block", ["block", "drop"]),
    sync: options.sync ?? false,
  } as const
  switch (options.type) {
    case "file": {
      const path = resolve(text("path", options.path))
      const rotate = options.rotate && rotationFrom(options.rotate)
      return { ...common, type: "file", path, ...(rotate && { rotate }) }
    }
    case "memory":
      return {
        ...common,
        type: "memory",
        maxBytes: wholeNumber("maxBytes", options.maxBytes, 1) ?? MIB,
      }
    case "custom": {
      const module = text(
        "module",
        options.module instanceof URL ? options.module.href : options.module,
      )
      const resolveFrom = pathToFileURL(process.cwd() + sep).href
      return { ...common, type: "custom", module, resolveFrom, options: options.options ?? {} }
    }
    default:
      return { ...common, type: options.type }
  }
}

function rotationFrom(rotate: Partial<RotationSpec>): RotationSpec {
  wholeNumber("rotate.size", rotate.size, 1)
  wholeNumber("rotate.keep", rotate.keep, 0)
  if (rotate.every !== undefined) oneOf("rotate.every", rotate.every, ["hour", "day"])
  return { compress: false, ...rotate }
}

function oneOf<Word extends string>(key: string, value: Word, words: readonly Word[]): Word {
  return words.includes(value) ? value : refuse(key, value, `one of ${words.join(", ")}`)
}

function wholeNumber(key: string, value: number | undefined, least: number): number | undefined {
  if (value === undefined || (Number.isSafeInteger(value) && value >= least)) return value
  return refuse(key, value, `a whole number from ${least} up`)
}

function text(key: string, value: string): string {
  return typeof value === "string" && value !== "" ? value : refuse(key, value, "a string")
}

function refuse(key: string, value: unknown, expected: string): never {
  throw new TypeError(`An IOActor's ${key} must be ${expected}, but it is ${String(value)}.`)
}
