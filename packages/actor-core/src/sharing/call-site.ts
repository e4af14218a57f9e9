import { isAbsolute, join } from "node:path"
import { fileURLToPath } from "node:url"

/** A place in the user's program. Lines count from one. */
export interface Site {
  readonly file: string
  readonly line: number
}

const FRAME =
  /(?:\(|at (?:async )?)(file:\/\/[^?]*?|(?:[A-Za-z]:|\\)?[\\/][^?]*?)(?:\?.*)?:(\d+):\d+\)?$/m

/** Where `callee` was called. */
export function callSite(callee: Function): Site {
  // The text comes first, because only it follows source maps. A program may have changed its format.
  return (
    siteInText(callee) ?? siteInFrames(callee) ?? { file: join(process.cwd(), "[eval]"), line: 1 }
  )
}

/** The path in a script's name, or `undefined` if the script is not a file. */
export function pathOfScript(name: string): string | undefined {
  const bare = name.replace(/(\?.*|%3Factor)$/, "")
  if (bare.startsWith("file:///")) return fileURLToPath(bare)
  return isAbsolute(bare) ? bare : undefined
}

function siteInText(callee: Function): Site | undefined {
  const stack = captureStack(callee)
  const [, name = "", line] = (typeof stack === "string" && FRAME.exec(stack)) || []
  const file = pathOfScript(name)
  return file === undefined ? undefined : { file, line: Number(line) }
}

function siteInFrames(callee: Function): Site | undefined {
  const { prepareStackTrace } = Error
  Reflect.set(Error, "prepareStackTrace", (_: Error, frames: NodeJS.CallSite[]) => frames)
  const frames = captureStack(callee)
  Reflect.set(Error, "prepareStackTrace", prepareStackTrace)
  for (const frame of Array.isArray(frames) ? (frames as NodeJS.CallSite[]) : []) {
    const file = pathOfScript(frame.getFileName?.() ?? "")
    if (file !== undefined) return { file, line: frame.getLineNumber() ?? 1 }
  }
  return undefined
}

/** Uses `Reflect.set`, which does not throw under `--frozen-intrinsics`. */
function captureStack(callee: Function): unknown {
  const holder: { stack?: unknown } = {}
  const limit = Error.stackTraceLimit
  // Two frames, since the caller may be a built-in such as Array.map, which has no file.
  Reflect.set(Error, "stackTraceLimit", 2)
  try {
    Error.captureStackTrace(holder, callee)
    return holder.stack
  } catch {
    // The program's own formatter threw, perhaps because the holder is not an Error.
    return undefined
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit)
  }
}
