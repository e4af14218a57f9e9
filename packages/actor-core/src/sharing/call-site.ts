import { join } from "node:path"
import { fileURLToPath } from "node:url"

/** A place in the user's program. */
export interface Site {
  readonly file: string
  readonly line: number
}

const FRAME =
  /(?:\(|at (?:async )?)(file:\/\/[^?]*?|(?:[A-Za-z]:|\\)?[\\/][^?]*?)(?:\?.*)?:(\d+):\d+\)?$/m

/** Where `callee` was called. Reads the stack as text, because only that follows source maps. */
export function callSite(callee: Function): Site {
  const holder: { stack?: unknown } = {}
  const limit = Error.stackTraceLimit
  // The caller may be a built-in such as Array.map, which has no file.
  Reflect.set(Error, "stackTraceLimit", 2)
  Error.captureStackTrace(holder, callee)
  Reflect.set(Error, "stackTraceLimit", limit)

  const [, file, line] = FRAME.exec(String(holder.stack)) ?? []
  if (file === undefined) return { file: join(process.cwd(), "[eval]"), line: 1 }
  return { file: file.startsWith("file:") ? fileURLToPath(file) : file, line: Number(line) }
}
