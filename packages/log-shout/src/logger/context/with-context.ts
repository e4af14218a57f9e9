import { type Bindings, bind, noBindings } from "../../record/bindings.ts"
import { defaultPolicy } from "../../record/policy.ts"
import { connections } from "../../runtime/this-thread.ts"
import { currentScope } from "./scope.ts"

/**
 * Calls `work`, and returns what it returns. Every record that is logged inside it has `fields`, as
 * they are now: after an `await`, in timers and callbacks, and in the pool tasks, actors and stub
 * calls that it starts. Contexts nest, and an inner field replaces an outer one of the same name.
 *
 * ```ts
 * await withContext({ requestId }, () => handle(request))
 * ```
 *
 * @throws TypeError if `fields` is not an object or `work` is not a function.
 */
export function withContext<Result>(fields: object, work: () => Result): Result {
  if (!isFields(fields) || typeof work !== "function") {
    throw new TypeError(
      "withContext() needs an object of fields and a function, as in withContext({ requestId }, () => handle(request)).",
    )
  }
  const outer = currentScope.get()
  return currentScope.run({ bindings: extend(outer?.bindings, fields), span: outer?.span }, work)
}

/**
 * Adds `fields`, as they are now, to the innermost context for the rest of its life. The code that
 * opened that context sees them too, unless it runs in another thread. Outside any context, this
 * does nothing.
 *
 * @throws TypeError if `fields` is not an object.
 */
export function addContext(fields: object): void {
  if (!isFields(fields)) {
    throw new TypeError("addContext() needs an object of fields, as in addContext({ user }).")
  }
  const scope = currentScope.get()
  if (scope?.bindings !== undefined) scope.bindings = extend(scope.bindings, fields)
}

/** Captures `fields` on top of `bindings`, with the redaction and limits of the configuration. */
export function extend(bindings: Bindings | undefined, fields: object): Bindings {
  return bind(bindings ?? noBindings, fields, connections.current.snapshot?.plan ?? defaultPolicy)
}

function isFields(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}
