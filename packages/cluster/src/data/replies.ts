import type { Reply } from "../protocol.ts"
import { encodeThrown } from "./codec.ts"

export const threw = (thrown: unknown): Reply => ({ kind: "threw", body: encodeThrown(thrown) })

export const failed = (error: unknown): Reply => ({ kind: "failed", body: encodeThrown(error) })

/** @param reason A sentence, which becomes the cause of the `TimeoutError` if no retry succeeds. */
export const retry = (reason: string): Reply => ({ kind: "retry", body: encodeThrown(reason) })

export const EARLY: Reply = { kind: "early", body: "" }

export const MOVING: Reply = retry("The entity is moving to another node.")

export const DETACHED: Reply = { ...MOVING, kind: "detached" }

export const STILL_RUNNING: Reply = retry("The entity's last node is still running the call.")
