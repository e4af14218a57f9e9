import type { Reply } from "../protocol.ts"
import { encodeThrown } from "./codec.ts"

export const threw = (thrown: unknown): Reply => ({ kind: "threw", body: encodeThrown(thrown) })

export const failed = (error: unknown): Reply => ({ kind: "failed", body: encodeThrown(error) })

/** @param reason A sentence, which becomes the cause of the `TimeoutError` if no retry succeeds. */
export const retry = (reason: string): Reply => ({ kind: "retry", body: encodeThrown(reason) })

export const EARLY: Reply = { kind: "early", body: "" }

export const MOVING: Reply = retry("The entity is moving to another node.")
