import { closeSync, openSync, readSync } from "node:fs"

const NEWLINE = 10

/** Calls `onLine` with each line, as Latin-1. Throws if the file ends inside one. */
export function eachLine(file: string, onLine: (line: string) => void): void {
  const buffer = Buffer.allocUnsafe(2 ** 18)
  const fd = openSync(file, "r")
  try {
    let kept = 0
    for (let got; (got = readSync(fd, buffer, kept, buffer.length - kept, null)) > 0; ) {
      const filled = kept + got
      const whole = buffer.lastIndexOf(NEWLINE, filled - 1) + 1
      if (whole > 0)
        for (const line of buffer.toString("latin1", 0, whole - 1).split("\n")) onLine(line)
      kept = buffer.copy(buffer, 0, whole, filled)
    }
    if (kept > 0) throw new Error(`${file} ends in the middle of a line.`)
  } finally {
    closeSync(fd)
  }
}
