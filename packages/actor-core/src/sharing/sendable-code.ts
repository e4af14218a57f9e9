import { fileURLToPath } from "node:url"
import { invalidArgument, summarize } from "../errors.ts"
import { BoundedCache } from "./bounded-cache.ts"
import type { Site } from "./call-site.ts"
import { evaluate } from "./embedded.ts"
import {
  compile,
  DEPENDS_ON_FILE,
  type IsolatedSource,
  isolate,
  type Purpose,
} from "./isolation.ts"
import { recordClass, sourceOf } from "./kind.ts"
import { isPortable, type PortableForm } from "./portable.ts"
import { sharedNameOf } from "./shared-modules.ts"

/** For each function that is sent as source, how the receiver rebuilds it. */
const forms = new WeakMap<object, PortableForm>()

export function formOf(code: object): PortableForm | undefined {
  return forms.get(code)
}

/** Records how `code` is rebuilt in another thread, which makes it sendable. Returns `code`. */
export function travelsAs<Code extends Function>(code: Code, form: PortableForm): Code {
  recordClass(code)
  forms.set(code, form)
  return code
}

/** Whether a function or class can be put in a message as it is. */
export function isSendable(fn: Function): boolean {
  return forms.has(fn) || sharedNameOf(fn) !== undefined || isPortable(fn)
}

/**
 * Makes a function from CommonJS text that exports it, for libraries that embed their actors'
 * code. The function can be called, sent, or used as a body. The text is not checked, is evaluated
 * at the first call in each thread, and may `require` Node's modules and this package.
 *
 * @param name What stack traces call the text.
 * @throws ActorError if `source` is not a string.
 */
export function fromSource<Fn extends (...args: never[]) => unknown>(
  source: string,
  name: string,
): Fn {
  if (typeof source !== "string") {
    throw invalidArgument(`fromSource needs JavaScript text, not ${summarize(source)}.`)
  }
  let fn: Function | undefined
  const lazy = (...args: unknown[]): unknown => (fn ??= defaultExport(source, name))(...args)
  return travelsAs(lazy, { revive: reviveText, state: [source, name] }) as unknown as Fn
}

function defaultExport(source: string, name: string): Function {
  const exports = evaluate(source, name) as { default?: unknown }
  const fn = typeof exports === "function" ? exports : exports.default
  if (typeof fn === "function") return fn
  throw invalidArgument(`The text ${name} must export a function, and exports ${summarize(fn)}.`)
}

const asBody: Purpose = {
  subject: "The actor's body",
  remedy: (names) =>
    `If that is data, pass it in { args: [${names}] }. If it is code, load it with self.import(), ` +
    "or list the body in shareModule() so that it keeps its module's scope.",
}

const placeholders = new WeakMap<IsolatedSource, Function>()
const bySource = new BoundedCache<Function>()
/** A pool often gets one function many times in a row, and reading its source is the slow part. */
let latest: { readonly body: Function; readonly placeholder: Function } | undefined

/**
 * The function to put in a message so that `body` arrives. Closures with the same source share one
 * placeholder, so a thread compiles that source once.
 *
 * @param site The call that was given the body. Finding it costs more than a tiny task does, so a
 * pool passes a function, which is not called for source that is known and does not import.
 */
export function sendableBody(body: Function, site: Site | (() => Site)): Function {
  if (typeof body !== "function") {
    throw invalidArgument(`An actor's body must be a function, not ${summarize(body)}.`)
  }
  if (body === latest?.body) return latest.placeholder
  if (isSendable(body)) return body
  if (typeof site !== "function") return placeholderFor(isolate(body, site, asBody))

  const source = sourceOf(body)
  let placeholder = bySource.get(source)
  if (!placeholder) {
    placeholder = placeholderFor(isolate(body, site(), asBody))
    if (!DEPENDS_ON_FILE.test(source)) bySource.set(source, placeholder)
  }
  latest = { body, placeholder }
  return placeholder
}

function placeholderFor(source: IsolatedSource): Function {
  if (!placeholders.has(source)) {
    placeholders.set(
      source,
      travelsAs(() => {}, { revive: reviveSource, state: source }),
    )
  }
  return placeholders.get(source) as Function
}

const asClass: Purpose = {
  subject: "The class",
  remedy: () => "Pass data to its constructor, or list the class in shareModule().",
}

/** Lets a self-contained class, and so its instances, cross from now on. */
export function makeClassSendable(Class: Function, site: Site): void {
  if (isSendable(Class)) return
  const purpose = { ...asClass, subject: `The class ${Class.name}` }
  travelsAs(Class, { revive: reviveSource, state: isolate(Class, site, purpose) })
}

/** The file that a function was written in, where that is known. */
export function fileOf(fn: Function): string | undefined {
  const module = sharedNameOf(fn)?.[0]
  if (module?.startsWith("file:")) return fileURLToPath(module)
  const form = forms.get(fn)
  return form?.revive === reviveSource ? (form.state as IsolatedSource).file : undefined
}

export function reviveSource(source: IsolatedSource): Function {
  return travelsAs(compile(source), { revive: reviveSource, state: source })
}

export function reviveText([source, name]: [string, string]): Function {
  return fromSource(source, name)
}
