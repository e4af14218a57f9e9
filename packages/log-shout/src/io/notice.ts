import { now } from "../handlers/clock.ts"
import { openStandardStream, writeSome } from "../handlers/descriptor.ts"

/** How long a notice waits for room. Standard error may be the very pipe that has stalled. */
const TIMEOUT_MS = 100

// oxlint-disable-next-line no-control-regex
const CONTROL_CHARACTERS = /[\u0000-\u001f\u007f-\u009f\u2028\u2029]+/g

/** Prints one line about the logger itself on standard error, from any thread. Never throws. */
export function notice(message: string): void {
  const line = Buffer.from(`log-shout: ${message.replace(CONTROL_CHARACTERS, " ")}\n`)
  const deadline = now() + TIMEOUT_MS
  try {
    const stderr = openStandardStream(2)
    try {
      for (let at = 0; at < line.length; ) {
        at += writeSome(stderr.fd, line, at, line.length, () => now() < deadline)
      }
    } finally {
      stderr.close()
    }
  } catch {
    // There is nowhere left to say that standard error has failed.
  }
}
