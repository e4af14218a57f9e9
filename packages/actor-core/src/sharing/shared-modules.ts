import { isAbsolute } from "node:path"
import { pathToFileURL } from "node:url"
import { ActorError, invalidArgument, summarize } from "../errors.ts"
import { importFrom } from "./import-from.ts"
import { recordClass, sourceOf } from "./kind.ts"

/** Where every thread finds a listed function or class: its module's URL, and its key there. */
export type SharedName = readonly [module: string, key: string]

const BUILT_IN = "actor-core:"
/** Starts the key of a function that its module exports, and does not list. */
const EXPORT = "export "

const names = new WeakMap<Function, SharedName>()
const modules = new Map<string, Map<string, Function>>()
const failures = new Map<string, unknown>()
const loading = new Set<string>()

/**
 * Lists functions and classes that other actors load from this module instead of receiving as
 * source. Listed functions may use the module's imports and state, and instances of listed classes
 * keep their prototype in messages. Call it at the module's top level.
 *
 * @param module `import.meta.url`, or `__filename` in CommonJS.
 * @returns `members`.
 * @throws ActorError if `module` is not an absolute path or URL, or a member is not a function.
 */
export function shareModule<Members extends Record<string, Function>>(
  module: string | URL,
  members: Members,
): Members {
  const url = urlOf(module)
  for (const [key, member] of Object.entries(members)) {
    if (typeof member === "function") continue
    throw invalidArgument(
      `shareModule lists functions and classes, and ${key} is ${summarize(member)}. ` +
        "Send data in a message instead.",
    )
  }
  list(url, members)
  return members
}

/** Lists parts of this package, which every thread has without loading anything. */
export function shareBuiltIns(members: Record<string, Function>): void {
  list(BUILT_IN, members)
}

/** Makes `placeholder` arrive in another thread as the function that `module` exports under `name`. */
export function shareExport(module: string, name: string, placeholder: Function): void {
  names.set(placeholder, [module, EXPORT + name])
}

function list(module: string, members: Record<string, Function>): void {
  const listed = modules.get(module) ?? new Map<string, Function>()
  modules.set(module, listed)
  for (const [key, member] of Object.entries(members)) {
    // All modules in a bundle have the same URL, and may list different things under one key.
    let unique = key
    while (listed.has(unique) && sourceOf(listed.get(unique) as Function) !== sourceOf(member))
      unique += "'"
    listed.set(unique, member)
    names.set(member, [module, unique])
    recordClass(member)
  }
}

function urlOf(module: string | URL): string {
  if (typeof module === "string" && isAbsolute(module)) return pathToFileURL(module).href
  if (URL.canParse(String(module))) return String(module)
  throw invalidArgument(
    `shareModule needs the module's own address, not ${summarize(module)}. ` +
      "Pass import.meta.url, or __filename in CommonJS (a CommonJS bundle has no import.meta).",
  )
}

export function sharedNameOf(member: Function): SharedName | undefined {
  return names.get(member)
}

export function isLoaded([module, key]: SharedName): boolean {
  return modules.get(module)?.has(key) === true
}

export function hasListed(module: string): boolean {
  return modules.has(module)
}

/** The modules whose top level is running now because another actor named them. */
export function modulesLoading(): readonly string[] {
  return [...loading]
}

/** Imports a module. It never rejects: {@link lookUp} throws the failure when a member is needed. */
export async function load([module, key]: SharedName): Promise<void> {
  loading.add(module)
  try {
    const exports = (await importFrom(process.execPath)(module)) as Record<string, Function>
    const exported = key.startsWith(EXPORT) && exports[key.slice(EXPORT.length)]
    if (exported) list(module, { [key]: (...args: unknown[]) => exported(...args) })
  } catch (failure) {
    failures.set(module, failure)
  } finally {
    loading.delete(module)
  }
}

export function lookUp([module, key]: SharedName): Function {
  // Checked first, because a module that threw after listing its members is only half set up.
  if (failures.has(module)) throw explain(module, failures.get(module))
  const member = modules.get(module)?.get(key)
  if (member) return member
  throw new ActorError(
    "ERR_ACTOR_LOAD",
    `Loading ${module} in another actor did not list ${key}. Call shareModule at the module's ` +
      "top level, whichever thread loads it.",
  )
}

/** Adds a remedy to Node's error where the module is fine, and only this thread cannot load it. */
function explain(module: string, cause: unknown): unknown {
  const { code, url } = Object(cause) as { code?: unknown; url?: unknown }
  const remedy =
    code === "ERR_UNKNOWN_FILE_EXTENSION"
      ? "Start Node with a loader (--import tsx), use a Node that strips types, or share a .js " +
        "module. Under jest it is enough to install tsx."
      : code === "ERR_MODULE_NOT_FOUND" && url === module
        ? "If it exists only inside a bundle, keep it out of the bundle or use an inline body."
        : undefined
  if (!remedy) return cause
  const message = `An actor cannot load the shared module ${module} (${summarize(cause)}). ${remedy}`
  return new ActorError("ERR_ACTOR_LOAD", message, { cause })
}
