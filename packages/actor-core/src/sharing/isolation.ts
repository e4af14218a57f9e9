import { compileFunction } from "node:vm"
import { IsolationError, summarize } from "../errors.ts"
import type * as Analyser from "./analyser.ts"
import type { Site } from "./call-site.ts"
import { analyserText, evaluate } from "./embedded.ts"
import { isNative, sourceOf } from "./kind.ts"
import { minifiedHelper, rememberHelper } from "./minified-helpers.ts"
import { standInNames, supplierOf } from "./tool-helpers.ts"

/** A function's source, checked to need nothing but globals, tools' helpers and its captures. */
export interface IsolatedSource extends Site {
  readonly expression: string
  /** Each helper's name in the source, and the name that its tool gave it. */
  readonly helpers: ReadonlyArray<readonly [name: string, helper: string]>
}

/** How an error speaks of the function, and what it suggests for an outer variable. */
export interface Purpose {
  readonly subject: string
  readonly remedy: (names: string) => string
}

const CACHED_SOURCES = 1000
const analyses = new Map<string, Analyser.Analysis>()
let analyser: typeof Analyser | undefined

/** @throws IsolationError naming each outer variable that would be missing or written to. */
export function isolate(
  fn: Function,
  site: Site,
  purpose: Purpose,
  captures: readonly string[] = [],
): IsolatedSource {
  const { expression, outer } = analyse(fn, purpose)
  const helpers: Array<[string, string]> = []
  const missing: string[] = []
  for (const { name, assigned, standard } of outer) {
    if (captures.includes(name)) {
      if (assigned) throw assignsToCapture(name, purpose)
    } else if (supplierOf(name)) helpers.push([name, name])
    else if (assigned || !standard || !(name in globalThis)) {
      const helper = minifiedHelper(name, sourceOf(fn), site.file)
      if (helper) helpers.push([name, helper])
      else missing.push(name)
    }
  }
  if (missing.length > 0) throw usesOuterVariables(missing, purpose)
  return { ...site, expression, helpers }
}

/** Makes the function again, in this thread. `self` is what an arrow function sees as `this`. */
export function compile(
  { expression, helpers, file, line }: IsolatedSource,
  captures: Readonly<Record<string, unknown>> = {},
  self?: unknown,
): Function {
  const build = compileFunction(
    `"use strict"; return ${expression}`,
    [...helpers.map(([name]) => name), ...Object.keys(captures)],
    // The suffix keeps coverage tools and source maps from taking this text for the file's own.
    { filename: `${file}?actor`, lineOffset: line - 1 },
  )
  for (const [name, helper] of helpers) if (name !== helper) rememberHelper(file, name, helper)
  const supplied = helpers.map(([, helper]) => supplierOf(helper)?.(file))
  return build.call(self, ...supplied, ...Object.values(captures))
}

function analyse(fn: Function, { subject }: Purpose): Analyser.Analysis {
  const source = sourceOf(fn)
  let analysis = analyses.get(source)
  if (analysis) return analysis

  const remedy = "Write it as a function of its own, or list it in shareModule()."
  if (isNative(fn)) {
    throw new IsolationError(`${subject} is bound or built in, so it has no source. ${remedy}`)
  }
  analyser ??= evaluate(analyserText(), "actor-core:analyser") as typeof Analyser
  try {
    analysis = analyser.analyse(source, standInNames)
  } catch (cause) {
    const message = `${subject} cannot stand alone (${summarize(cause)}). ${remedy}`
    throw new IsolationError(message, [], { cause })
  }
  if (analyses.size >= CACHED_SOURCES) analyses.clear()
  analyses.set(source, analysis)
  return analysis
}

function usesOuterVariables(names: string[], { subject, remedy }: Purpose): IsolationError {
  const list = names.join(", ")
  return new IsolationError(
    `${subject} uses the outer variable${names.length > 1 ? "s" : ""} ${list}, which another ` +
      `actor cannot see${originOf(names)}. ${remedy(list)}`,
    names,
  )
}

/** Accounts for a name that the author never wrote. */
function originOf(names: string[]): string {
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name))
  if (has(/^(__vi(te_ssr)?_import_\d+__|import_\w+|\w+_1)$/)) {
    return " (a compiler may have given that name to one of the file's imports)"
  }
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
