// An error from another thread has that thread's stack, which does not say who asked for the work.
// Capturing the stack at every call would cost more than a tiny task does. So it is captured only
// at a rejection, when V8 can still list the async functions that are awaiting the promise.

/** An error that rejects several promises gets the frames of the first caller only. */
const extended = new WeakSet<object>()

/**
 * A promise that rejects with `error`, after adding to its stack the async functions that await
 * the promise. Write `resolve(withCallerStack(error))` in the place of `reject(error)`. Do not use
 * it for a value that the user owns, such as a signal's reason.
 */
export async function withCallerStack(error: unknown): Promise<never> {
  // The promise that is resolved with this one starts to follow it one microtask later. V8 can
  // trace the chain only after that.
  await Promise.resolve()
  await Promise.resolve()
  throw addCallerStack(error, withCallerStack)
}

/**
 * Adds to the stack of `error` the frames below `callee`, which is running now, and returns `error`.
 * A value that has no stack, or is frozen, stays as it is.
 */
export function addCallerStack<Thrown>(error: Thrown, callee: Function): Thrown {
  if (typeof error !== "object" || error === null || extended.has(error)) return error
  try {
    const holder = { stack: "" }
    Error.captureStackTrace(holder, callee)
    const stack: unknown = Object.hasOwn(error, "stack") && Reflect.get(error, "stack")
    const frames = holder.stack.split("\n").slice(1).filter(isCallersFrame)
    if (frames.length > 0) extended.add(error)
    if (typeof stack === "string") Reflect.set(error, "stack", [stack, ...frames].join("\n"))
  } catch {
    // The program's own `Error.prepareStackTrace` threw, or gave something other than text.
  }
  return error
}

function isCallersFrame(frame: string): boolean {
  return !/node:internal\/|actor-core:runtime/.test(frame)
}
