// Test runners replace timers, `Date`, `performance` and `hrtime`. Nothing here depends on those,
// so timeouts still pass, and files are rotated and deleted by the real time.

const { uptime } = process
const neverNotified = new Int32Array(new SharedArrayBuffer(4))
let RealDate: DateConstructor | undefined

/** Milliseconds since the process started, on a monotonic clock that all threads share. */
export function now(): number {
  return uptime() * 1000
}

/** Milliseconds since 1970, as `Date.now()` gives them unless it has been replaced. */
export function wallClock(): number {
  // A clone is made by the engine's own class, whatever the global `Date` is.
  RealDate ??= structuredClone(new Date(0)).constructor as DateConstructor
  return new RealDate().getTime()
}

/** Blocks the thread. Unlike a blocking system call, this lets the process end. */
export function sleepSync(milliseconds: number): void {
  Atomics.wait(neverNotified, 0, 0, milliseconds)
}
