/* How an object says what may be shown of it: Effect's `Redactable` protocol, or `toJSON`. */

const REDACTABLE = Symbol.for("~effect/Redactable")

/** The global under which Effect keeps the running fiber. */
const CURRENT_FIBER = "~effect/Fiber/currentFiber"

/** A `Redactable` is given the running fiber's services. This stands in when no fiber is running. */
const noServices = { "~effect/Context": {}, mapUnsafe: new Map(), base: new Map(), depth: 0 }

interface Presentable {
  readonly [REDACTABLE]?: unknown
  readonly toJSON?: unknown
}

/** Whether a value is an object with named properties, and not a list of any kind. */
export function hasNamedProperties(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(Symbol.iterator in value)
}

export function isRedactable(object: object): boolean {
  // Among objects of many shapes, `in` is faster than reading a property that is not there.
  return REDACTABLE in object && typeof object[REDACTABLE] === "function"
}

/** Whether `ownForm` has a method to call. */
export function hasOwnForm(object: object): boolean {
  return typeof (object as Presentable).toJSON === "function" || isRedactable(object)
}

/** What the object's own methods give in its place. It runs the user's code, so it may throw. */
export function ownForm(object: object): unknown {
  const redact = (object as Presentable)[REDACTABLE]
  let form: unknown = object
  if (typeof redact === "function") {
    const fiber = (globalThis as { [CURRENT_FIBER]?: { context?: unknown } })[CURRENT_FIBER]
    form = redact.call(object, fiber?.context ?? noServices)
  }
  const toJSON = (form as Presentable | undefined)?.toJSON
  return typeof toJSON === "function" ? toJSON.call(form) : form
}
