// The timers, clock and intrinsics that the runtime takes from Node. They are captured once, here,
// so that messages keep flowing when a test runner or the application replaces the globals.
import { AsyncResource } from "node:async_hooks"
import * as timers from "node:timers"
import { MessageChannel } from "node:worker_threads"

/** Something that keeps the thread alive until `unref()` is called. */
export interface Timer {
  ref(): Timer
  unref(): Timer
}

/** Node fires a timer at once if its delay is longer than this. */
const LONGEST_NODE_TIMER_MS = 2 ** 31 - 1

const node = { ...timers }
const { uptime } = process
const resolved = Promise.resolve()

export const { structuredClone } = globalThis

/** Node's `process.nextTick`, as it was when this module loaded. */
export const { nextTick } = process

/** Monotonic milliseconds. Test runners fake `performance` and `hrtime`, but not `uptime`. */
export const now = (): number => uptime() * 1000

/** Runs `work` in a microtask. Test runners fake `queueMicrotask`, but not promises. */
export function defer(work: () => unknown): void {
  void resolved.then(work)
}

const outsideAnyWork = new AsyncResource("actor-core")
// Test runners would report it as an open handle. It can still run code once it is destroyed.
outsideAnyWork.emitDestroy()

/**
 * Runs `work` outside the current async context. The inbox is read on behalf of whatever code
 * happens to run, and that code's `AsyncLocalStorage` values must not reach other work.
 */
export function runDetached<T>(work: () => T): T {
  return outsideAnyWork.runInAsyncScope(work)
}

/** {@link defer} and {@link runDetached} in one. */
export function deferDetached(work: () => unknown): void {
  outsideAnyWork.runInAsyncScope(defer, undefined, work)
}

/** Like Node's `setTimeout`. The delay may be of any length, `Infinity` included. */
export function setTimeout(callback: () => void, ms: number): Timer {
  if (areTimersReal && ms <= LONGEST_NODE_TIMER_MS) return node.setTimeout(callback, ms)
  return new AtomicsTimer(callback, ms)
}

export function clearTimeout(timer: Timer | undefined): void {
  if (timer instanceof AtomicsTimer) timer.cancel()
  else if (timer) node.clearTimeout(timer as NodeJS.Timeout)
}

/** Runs `callback` in the next turn of the event loop. */
export function setImmediate(callback: () => void): void {
  if (areTimersReal) node.setImmediate(callback)
  else setTimeout(callback, 0)
}

/** A handle that does nothing but keep the thread alive while it is referenced. */
export function keepAliveHandle(): { ref(): void; unref(): void; close(): void } {
  return new MessageChannel().port1
}

/** A timer that needs none of Node's: it waits for a word that changes only to cancel it. */
class AtomicsTimer implements Timer {
  readonly #cancelled = new Int32Array(new SharedArrayBuffer(4))
  readonly #keepAlive = keepAliveHandle()

  constructor(callback: () => void, ms: number) {
    this.ref()
    // A timeout of zero would end the wait without a turn of the event loop.
    const wait = Atomics.waitAsync(this.#cancelled, 0, 0, Math.max(ms, 0.01))
    void (wait.value as Promise<unknown>).then(() => {
      this.#keepAlive.close()
      if (this.#cancelled[0] === 0) callback()
    })
  }

  ref(): this {
    this.#keepAlive.ref()
    return this
  }

  unref(): this {
    this.#keepAlive.unref()
    return this
  }

  cancel(): void {
    Atomics.store(this.#cancelled, 0, 1)
    Atomics.notify(this.#cancelled, 0)
  }
}

/** Timers may have been faked before this module loaded. Only real ones have Node's own fields. */
function probeTimers(): boolean {
  const timeout = node.setTimeout(() => {}, 1)
  const immediate = node.setImmediate(() => {})
  node.clearTimeout(timeout)
  node.clearImmediate(immediate)
  return "_onTimeout" in Object(timeout) && "_onImmediate" in Object(immediate)
}

const areTimersReal = probeTimers()
