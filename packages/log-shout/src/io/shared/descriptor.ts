import type { HandlerSpec } from "../../handlers/spec.ts"

/** What one IO actor serves and where any thread finds it. It is plain JSON. */
export interface IOActorDescriptor {
  /** Names its status slot. */
  readonly id: number
  readonly spec: HandlerSpec
  /** The address of its channel. */
  readonly channel: number
  /** The actors that must finish before it writes, so that each thread's records keep order. */
  readonly after: ReadonlyArray<Pick<IOActorDescriptor, "id" | "channel">>
  /** Whether the thread that started it may end, and take it along, while others still log. */
  readonly hasGuestHost: boolean
}
