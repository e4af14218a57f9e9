// Asks V8 where a function was written and which variables it closes over. JavaScript itself cannot
// tell. The session is in this thread, opens no port, and is closed before the function returns.
import type { Session } from "node:inspector"
import { runInThisContext } from "node:vm"

/** A function as V8 knows it. Lines and columns count from zero, in the code that is running. */
export interface Inspection {
  /** The URL or path of its script, if that could be found. */
  readonly script: string | undefined
  /** The position of its parameter list, or of its start if it is an arrow function. */
  readonly line: number
  readonly column: number
  /** The lines of that script that are on the call stack now, innermost first. */
  readonly linesOnStack: readonly number[]
  /** The variables of each scope around it, innermost first, without the global scope. */
  readonly scopes: readonly object[]
}

interface Location {
  readonly scriptId: string
  readonly lineNumber: number
  readonly columnNumber: number
}

/** The members of the protocol's replies that are used here. */
interface Reply {
  result: { objectId: string }
  internalProperties: Array<{ name: string; value: { objectId: string; value: Location } }>
  exceptionDetails: { stackTrace?: { callFrames: Array<Location & { url: string }> } }
}

/** The inspector reaches objects only through expressions, so they pass through this global. */
const KEY = "@log-shout/actor-core/inspected"
const HOLDER = `globalThis[Symbol.for("${KEY}")]`

/** Listing all scripts walks the heap. Above this size, it is not done for a line number alone. */
const MAX_HEAP_TO_WALK = 128 * 2 ** 20
/** A function made by `eval` has no script to find, and a program may make any number of them. */
const MAX_FAILED_LISTINGS = 3

const scripts = new Map<string, string>()
let failedListings = 0

/**
 * Returns `undefined` where Node has no inspector or denies it, as under the permission model.
 * @param needsScript Whether the function would misbehave if its script were not found.
 */
export function inspectFunction(fn: Function, needsScript: boolean): Inspection | undefined {
  // A test runner may give this module a `globalThis` that the inspector does not see.
  const global: object = runInThisContext("globalThis")
  const holder = { fn, scopes: [] as Array<{ object: object }> }
  let session: Session | undefined
  try {
    Reflect.set(global, Symbol.for(KEY), holder)
    session = new (process.getBuiltinModule("node:inspector").Session)()
    session.connect()
    const { objectId } = post(session, "Runtime.evaluate", { expression: `${HOLDER}.fn` }).result
    const reply = post(session, "Runtime.getProperties", { objectId, ownProperties: true })
    const internal = (name: string) =>
      reply.internalProperties.find((it) => it.name === name)?.value
    post(session, "Runtime.callFunctionOn", {
      objectId: internal("[[Scopes]]")?.objectId,
      functionDeclaration: `function () { ${HOLDER}.scopes = this }`,
    })
    const location = internal("[[FunctionLocation]]")?.value as Location
    const frames = callFrames(session).filter(({ scriptId }) => scriptId === location.scriptId)
    return {
      script: frames[0]?.url ?? findScript(session, location.scriptId, needsScript),
      line: location.lineNumber,
      column: location.columnNumber,
      linesOnStack: frames.map(({ lineNumber }) => lineNumber),
      scopes: Array.from(holder.scopes, ({ object }) => object).slice(0, -1),
    }
  } catch {
    return undefined
  } finally {
    session?.disconnect()
    Reflect.deleteProperty(global, Symbol.for(KEY))
  }
}

/** A session in the same thread answers before `post` returns. */
function post(session: Session, method: string, parameters: object = {}): Reply {
  let answer: { error: Error | null; reply: unknown } | undefined
  session.post(method, parameters, (error, reply) => (answer = { error, reply }))
  if (answer?.error !== null) throw answer?.error
  return answer.reply as Reply
}

/** The current call stack, which the inspector reports with an exception. */
function callFrames(session: Session): Array<Location & { url: string }> {
  post(session, "Runtime.enable")
  const reply = post(session, "Runtime.evaluate", { expression: "throw 0", silent: true })
  return reply.exceptionDetails.stackTrace?.callFrames ?? []
}

/** Only the debugger can name a script that is not on the stack, by listing all of them. */
function findScript(session: Session, id: string, isNeeded: boolean): string | undefined {
  if (scripts.has(id)) return scripts.get(id)
  const isCheap =
    failedListings < MAX_FAILED_LISTINGS && process.memoryUsage().heapUsed < MAX_HEAP_TO_WALK
  if (!isNeeded && !isCheap) return undefined
  scripts.clear()
  session.on("Debugger.scriptParsed", ({ params }) => scripts.set(params.scriptId, params.url))
  post(session, "Debugger.enable")
  post(session, "Debugger.disable")
  if (!scripts.get(id)) failedListings++
  return scripts.get(id)
}
