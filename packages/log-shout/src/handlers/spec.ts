import type { Threshold } from "../record/levels.ts"

/** One handler with every default filled in. It is plain JSON, so any thread can be given it. */
export type HandlerSpec = StreamSpec | FileSpec | MemorySpec | OtlpSpec | CustomSpec

interface CommonSpec {
  readonly name: string
  readonly format: "text" | "json" | "pretty"
  readonly level: Threshold
  /** Bytes of records that each logging thread may have waiting. */
  readonly bufferSize: number
  readonly overflow: "block" | "drop"
  /** Whether a log call waits until its record is written. */
  readonly sync: boolean
}

export interface StreamSpec extends CommonSpec {
  readonly type: "stdout" | "stderr"
}

export interface FileSpec extends CommonSpec {
  readonly type: "file"
  /** Absolute. */
  readonly path: string
  readonly rotate?: RotationSpec
}

export interface RotationSpec {
  /** Bytes. */
  readonly size?: number
  readonly every?: "hour" | "day"
  /** How many archives stay. Without it, all do. */
  readonly keep?: number
  readonly compress: boolean
}

export interface MemorySpec extends CommonSpec {
  readonly type: "memory"
  readonly maxBytes: number
}

export interface OtlpSpec extends CommonSpec {
  readonly type: "otlp"
  /** The whole address to post to. */
  readonly url: string
  readonly headers: Readonly<Record<string, string>>
  /** Resource attributes, `service.name` among them. */
  readonly resource: Readonly<Record<string, string>>
  /** Milliseconds that one request may take. */
  readonly timeout: number
}

export interface CustomSpec extends CommonSpec {
  readonly type: "custom"
  /** A file URL, or a package name that resolves from `resolveFrom`. */
  readonly module: string
  /** The file URL of the configuration file, or of the working directory if there is none. */
  readonly resolveFrom: string
  readonly options: unknown
}

/**
 * Whether a frame is too large for the handler's buffer, less a channel's headers, and so goes in
 * pieces. Those are released as they come, so a reader that starts anew cannot read it again.
 */
export function goesInPieces(frameLength: number, { bufferSize }: CommonSpec): boolean {
  return frameLength > Math.ceil(bufferSize / 8) * 8 - 16
}

/** The same for two handlers exactly when they write to the same place. */
export function destinationOf(spec: HandlerSpec): string {
  switch (spec.type) {
    case "file":
      return `file ${spec.path}`
    case "otlp":
      return `otlp ${spec.url}`
    case "memory":
      return `memory ${spec.name}`
    case "custom":
      return `custom ${spec.module} ${JSON.stringify(spec.options)}`
    default:
      return spec.type
  }
}
