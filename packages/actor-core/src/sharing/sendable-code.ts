import { fileURLToPath } from "node:url"
import { invalidArgument, summarize } from "../errors.ts"
import { type Site } from "./call-site.ts"
import { evaluate } from "./embedded.ts"
import { compile, type IsolatedSource, isolate, type Purpose } from "./isolation.ts"
import { sourceOf } from "./kind.ts"
import { isPortable, type PortableForm } from "./portable.ts"
import { sharedNameOf } from "./shared-modules.ts"

/** How each function that travels as source is made again. */
const forms = new WeakMap<object, PortableForm>()

export function formOf(code: object): PortableForm | undefined {
  return forms.get(code)
}

export function travelsAs<Code extends object>(code: Code, form: PortableForm): Code {
  forms.set(code, form)
  return code
}

/** Whether a function or class can be put in a message as it is. */
export function isSendable(fn: Function): boolean {
  return forms.has(fn) || sharedNameOf(fn) !== undefined || isPortable(fn)
}

/**
 * A function given as CommonJS text whose default export it is, for libraries that embed their
 * actors' code. It can be called, sent, or used as a body. The text is not checked, is evaluated
 * at the first call in each thread, and may `require` Node's modules and this package.
 *
 * @param name What stack traces call the text.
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

const CACHED_BODIES = 1000
const bodies = new Map<string, Function>()
/** A pool often gets one function many times in a row, and reading its source is the slow part. */
let latest: { readonly body: Function; readonly standIn: Function } | undefined

/**
 * What to put in a message so that `body` arrives. Closures with the same source share one
 * stand-in, so a thread compiles that source once.
 *
 * @param locate Finds the spawning file. That is slow, so it is skipped where it cannot matter.
 */
export function sendableBody(body: Function, locate: () => Site): Function {
  if (typeof body !== "function") {
    throw invalidArgument(`An actor's body must be a function, not ${summarize(body)}.`)
  }
  if (body === latest?.body) return latest.standIn
  if (isSendable(body)) return body
  const source = sourceOf(body)
  let standIn = bodies.get(source)
  if (standIn) return (latest = { body, standIn }).standIn

  const site = locate()
  const key = /import|require|__(file|dir)name/.test(source) ? `${site.file}\0${source}` : source
  standIn = bodies.get(key)
  if (standIn) return standIn

  standIn = travelsAs(() => {}, { revive: reviveSource, state: isolate(body, site, asBody) })
  if (bodies.size >= CACHED_BODIES) bodies.clear()
  bodies.set(key, standIn)
  return standIn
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
