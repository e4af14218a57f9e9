import { compileFunction } from "node:vm"
import { IsolationError, summarize } from "../errors.ts"
import type * as Analyser from "./analyser.ts"
import { BoundedCache } from "./bounded-cache.ts"
import type { Site } from "./call-site.ts"
import { analyserText, evaluate } from "./embedded.ts"
import { inspectFunction } from "./inspector.ts"
import { isNative, sourceOf } from "./kind.ts"
import { minifiedHelper, rememberHelper } from "./minified-helpers.ts"
import { findOrigin, type Origin, rememberOrigin, SCRIPT_SUFFIX } from "./origin.ts"
import { helperFor, placeholderNames, supplierOf } from "./tool-helpers.ts"

/** A function's source, checked to need nothing but globals, tools' helpers and its captures. */
export interface IsolatedSource extends Origin {
  readonly expression: string
  /** Each helper's name in the source, and the name that its tool gave it. */
  readonly helpers: ReadonlyArray<readonly [name: string, helper: string]>
}

/** What an error calls the function, and what it suggests for an outer variable. */
export interface Purpose {
  readonly subject: string
  readonly remedy: (names: string) => string
}

/** Matches source whose behaviour may depend on the file that it is in. */
export const DEPENDS_ON_FILE = /import|require|__(file|dir)name/
/** Matches source whose behaviour may differ even between two folders of one package. */
const DEPENDS_ON_FOLDER = /["'`]\.\.?\/|import[._]meta|__(file|dir)name/

const REWRITE = "Write it as a function of its own, or list it in shareModule()."

const analyses = new BoundedCache<Analyser.Analysis>()
const bySite = new BoundedCache<IsolatedSource>()
const byOrigin = new BoundedCache<IsolatedSource>()
const byFunction = new WeakMap<Function, IsolatedSource>()
let analyser: typeof Analyser | undefined

/**
 * Checks that `fn` can run in another thread. The same source from the same place gives the same
 * object, so a closure that is made again and again is inspected and compiled once.
 *
 * @param site The call that was given the function.
 * @throws IsolationError naming each outer variable that would be missing, replaced or written to.
 */
export function isolate(
  fn: Function,
  site: Site,
  purpose: Purpose,
  captures: readonly string[] = [],
): IsolatedSource {
  const source = sourceOf(fn)
  const key = `${site.file}:${site.line}:${captures}:${source}`
  const known = bySite.get(key) ?? (captures.length === 0 ? byFunction.get(fn) : undefined)
  if (known) return known

  if (isNative(fn)) {
    throw new IsolationError(
      `${purpose.subject} is bound or built in, so it has no source. ${REWRITE}`,
    )
  }
  const analysis = analyse(source, purpose)
  const inspection = inspectFunction(fn, DEPENDS_ON_FILE.test(source))
  const { file, shownAt, source: aligned } = findOrigin(source, analysis, inspection, site)
  const helpers: Array<[string, string]> = []
  const missing: string[] = []
  const shadowing: string[] = []
  for (const { name, assigned, standard } of analysis.outer) {
    if (captures.includes(name)) {
      if (assigned) throw assignsToCapture(name, purpose)
      continue
    }
    const scope = inspection?.scopes.find((variables) => name in variables)
    const isGlobal = standard && !assigned && name in globalThis
    if (isGlobal && (!scope || Object.is(Reflect.get(scope, name), Reflect.get(globalThis, name))))
      continue
    const helper = helperFor(name, scope) ?? minifiedHelper(name, source, file)
    if (helper) helpers.push([name, helper])
    else missing.push(name)
    if (!helper && isGlobal) shadowing.push(name)
  }
  if (missing.length > 0) throw usesOuterVariables(missing, shadowing, purpose)

  const { expression } = analyse(aligned, purpose)
  const originKey = `${file}:${shownAt.line}:${helpers}:${source}`
  const isolated =
    byOrigin.get(originKey) ?? byOrigin.set(originKey, { file, shownAt, expression, helpers })
  if (captures.length === 0) byFunction.set(fn, isolated)
  // A helper function may pass on bodies with the same text from several folders.
  if (shownAt.file === site.file || !DEPENDS_ON_FOLDER.test(source)) bySite.set(key, isolated)
  return isolated
}

/** Makes the function again, in this thread. `self` is what an arrow function sees as `this`. */
export function compile(
  { expression, helpers, file, shownAt }: IsolatedSource,
  captures: Readonly<Record<string, unknown>> = {},
  self?: unknown,
): Function {
  const build = compileFunction(
    `"use strict"; return ${expression}`,
    [...helpers.map(([name]) => name), ...Object.keys(captures)],
    // The suffix keeps coverage tools and source maps from taking this text for the file's own.
    { filename: shownAt.file + SCRIPT_SUFFIX, lineOffset: shownAt.line - 1 },
  )
  rememberOrigin({ file, shownAt })
  for (const [name, helper] of helpers) if (name !== helper) rememberHelper(file, name, helper)
  const supplied = helpers.map(([, helper]) => supplierOf(helper)?.(file))
  return build.call(self, ...supplied, ...Object.values(captures))
}

function analyse(source: string, { subject }: Purpose): Analyser.Analysis {
  analyser ??= evaluate(analyserText(), "actor-core:analyser") as typeof Analyser
  try {
    return analyses.get(source) ?? analyses.set(source, analyser.analyse(source, placeholderNames))
  } catch (cause) {
    const message = `${subject} cannot stand alone (${summarize(cause)}). ${REWRITE}`
    throw new IsolationError(message, [], { cause })
  }
}

function usesOuterVariables(
  names: string[],
  shadowing: string[],
  { subject, remedy }: Purpose,
): IsolationError {
  const list = names.join(", ")
  return new IsolationError(
    `${subject} uses the outer variable${names.length > 1 ? "s" : ""} ${list}, which another ` +
      `actor cannot see${hintFor(names, shadowing)}. ${remedy(list)}`,
    names,
  )
}

/** Explains a name that the author may not recognise as an outer variable. */
function hintFor(names: string[], shadowing: string[]): string {
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name))
  if (has(/^(__vi(te_ssr)?_import_\d+__|import_\w+|\w+_1)$/)) {
    return " (a compiler may have given that name to one of the file's imports)"
  }
  if (shadowing.length > 0) return ` (it would get Node's global ${shadowing.join(", ")} instead)`
  return has(/^__[a-z][A-Za-z]+\d*$/)
    ? " (if a compiler added that name, set its target to ES2022 or later)"
    : ""
}

function assignsToCapture(name: string, { subject }: Purpose): IsolationError {
  return new IsolationError(
    `${subject} assigns to its capture ${name}, which is fixed. Return the new value instead.`,
    [name],
  )
}
