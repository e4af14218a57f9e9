import type { FrameSink } from "../record/frame.ts"
import type { Threshold } from "../record/levels.ts"
import type { RecordPolicy, Serializers } from "../record/policy.ts"
import type { RedactRule } from "../record/redaction.ts"

/**
 * How a logger reaches its destinations. `write` passes a frame to each handler whose level admits
 * it, and returns only once it is written if the record is fatal or the handler is `sync`.
 */
export interface Route extends FrameSink {
  /** Its first element changes when `settings` may have. A logger loads it on every call. */
  readonly revision: Int32Array
  settings(): RouteSettings
  /** Resolves when the records that have been logged so far are written. */
  flush(): Promise<void>
  /** How a logger on this route crosses to another thread: there, it is `revive(state)`. */
  carry(logger: LoggerState): { revive: (state: never) => unknown; state: unknown }
}

export interface RouteSettings {
  readonly threshold: Threshold
  /** The same object for as long as it holds. */
  readonly policy: RecordPolicy
}

/** The whole state of a logger, apart from its route. */
export interface LoggerState {
  /** The name that its records show. */
  readonly name: string
  /** A level that overrides the route's. */
  readonly level?: Threshold | undefined
  /** The bound fields, encoded. */
  readonly bindings?: Uint8Array | undefined
  /** The `redact` options of the logger and its ancestors. */
  readonly rules?: readonly RedactRule[] | undefined
  readonly msgPrefix?: string | undefined
  /** `null` stands for a serializer that could not leave its thread. */
  readonly serializers?: Readonly<Record<string, Serializers[string] | null>> | undefined
}
