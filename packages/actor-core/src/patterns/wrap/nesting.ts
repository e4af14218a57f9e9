// Tells a call that a callback makes, even after an `await`, from an unrelated one.
import { AsyncLocalStorage } from "node:async_hooks"
import { TOP_LEVEL } from "./protocol.ts"

/** One run of a callback. */
interface Frame {
  readonly connection: object
  readonly call: number
  readonly outer: Frame | undefined
  isRunning: boolean
}

const frames = new AsyncLocalStorage<Frame>()
let running = 0

/** Runs a callback that was passed in `call`. */
export async function runWithin(
  connection: object,
  call: number,
  callback: () => unknown,
): Promise<unknown> {
  const frame = { connection, call, outer: frames.getStore(), isRunning: true }
  running++
  try {
    return await frames.run(frame, callback)
  } finally {
    frame.isRunning = false
    // On Node 20 a storage slows every promise in the thread for as long as it is enabled.
    if (--running === 0) frames.disable()
  }
}

/** The innermost call on `connection` that the running code is a callback of. */
export function enclosingCall(connection: object): number {
  if (running === 0) return TOP_LEVEL
  for (let frame = frames.getStore(); frame; frame = frame.outer) {
    if (frame.isRunning && frame.connection === connection) return frame.call
  }
  return TOP_LEVEL
}
