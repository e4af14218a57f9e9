import type { HandlerSpec } from "../../handlers/spec.ts"
import { SharedFields } from "./atomic.ts"

/** What one IO actor serves, and where any thread can find it. It is plain JSON. */
export interface IOActorDescriptor {
  /** Selects its slot in the table. */
  readonly id: number
  readonly spec: HandlerSpec
  /** The address of its channel. */
  readonly channel: number
  /** The actors that must finish before this one writes, so that each thread's order holds. */
  readonly predecessors: ReadonlyArray<Pick<IOActorDescriptor, "id" | "channel">>
  /** Whether it was started by a thread that may end, and so end it, while others still log. */
  readonly needsTakeover: boolean
}

/** Each IO actor has one slot in a shared table: its `ControlBlock`, then its `HandlerMetrics`. */
export const SLOT_BYTES = 1280
export const METRICS_OFFSET = 256

/** The fields from `offset` on in the slot of actor `id`. Ids take the slots in rotation. */
export function slotFields(table: SharedArrayBuffer, id: number, offset = 0): SharedFields {
  return new SharedFields(table, ((id * SLOT_BYTES) % table.byteLength) + offset)
}
