import { IsolationError, invalidArgument, summarize } from "../errors.ts"
import { knownOptions } from "../warnings.ts"
import { callSite } from "./call-site.ts"
import { compile, type IsolatedSource, isolate, type Purpose } from "./isolation.ts"
import { travelsAs } from "./sendable-code.ts"
import { isShareable } from "./shareable.ts"

/** Options of {@link shareableFn}. */
export interface ShareableFnOptions<This> {
  /** The outer variables that the function reads, by name. Each must be shareable. */
  readonly captures?: Readonly<Record<string, unknown>>
  /** The function's `this`. It must be shareable. Default: `undefined`. */
  readonly self?: This
  /**
   * For libraries: the function that the user called. If the file that holds `fn` cannot be found,
   * `import()` resolves from the file of that call. Default: `shareableFn`.
   */
  readonly caller?: Function
}

interface Closure {
  readonly source: IsolatedSource
  readonly captures: Readonly<Record<string, unknown>>
  readonly self: unknown
}

const warnOfUnknownOptions = knownOptions("shareableFn()", ["captures", "self", "caller"])

const purpose: Purpose = {
  subject: "The shareable function",
  remedy: (names) => `Add { captures: { ${names} } }.`,
}

/**
 * Makes a function that can be sent to any actor and called there. It sees its captures as they
 * are now, whatever is later assigned to the variables.
 *
 * @throws IsolationError if a capture is missing, is not shareable, or is assigned to.
 */
export function shareableFn<Args extends unknown[], Result, This = undefined>(
  fn: (this: This, ...args: Args) => Result,
  options?: ShareableFnOptions<This>,
): (...args: Args) => Result
/** The same for a class. */
export function shareableFn<Class extends abstract new (...args: never[]) => unknown>(
  Class: Class,
  options?: ShareableFnOptions<never>,
): Class
export function shareableFn(fn: Function, options: ShareableFnOptions<unknown> = {}): Function {
  if (typeof fn !== "function") {
    throw invalidArgument(`shareableFn needs a function, not ${summarize(fn)}.`)
  }
  warnOfUnknownOptions(options)
  const { self } = options
  const captures = { ...options.captures }
  const fixed = "self" in options ? { ...captures, this: self } : captures
  for (const [name, value] of Object.entries(fixed)) {
    if (isShareable(value)) continue
    throw new IsolationError(
      `The shareable function's ${name === "this" ? "self" : `capture ${name}`} is not ` +
        "shareable. Pass it through makeShareable() or shareableFn() first.",
      [name],
    )
  }
  const source = isolate(fn, callSite(options.caller ?? shareableFn), purpose, Object.keys(fixed))
  return reviveClosure({ source, captures, self })
}

export function reviveClosure(closure: Closure): Function {
  const { source, captures, self } = closure
  const fn = compile(source, captures, self)
  // Binding would hide a class's static members, so it is done only where it matters.
  return travelsAs(self === undefined ? fn : fn.bind(self), {
    revive: reviveClosure,
    state: closure,
  })
}
