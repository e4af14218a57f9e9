import { compileFunction } from "node:vm"
import { IsolationError, summarize } from "../errors.ts"
import type * as Analyser from "./analyser.ts"
import type { Site } from "./call-site.ts"
import { embedded, evaluate } from "./embedded.ts"
import { isNative, sourceOf } from "./kind.ts"
import { importNames, supplierOf } from "./tool-helpers.ts"

/** A function's source, checked to need nothing but globals, tools' helpers and its captures. */
export interface IsolatedSource extends Site {
  readonly expression: string
  readonly helpers: readonly string[]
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
  const helpers: string[] = []
  const missing: string[] = []
  for (const { name, assigned, standard } of outer) {
    if (captures.includes(name)) {
      if (assigned) throw assignsToCapture(name, purpose)
    } else if (supplierOf(name)) helpers.push(name)
    else if (assigned || !standard || !(name in globalThis)) missing.push(name)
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
    [...helpers, ...Object.keys(captures)],
    // The suffix keeps coverage tools and source maps from taking this text for the file's own.
    { filename: `${file}?actor`, lineOffset: line - 1 },
  )
  const supplied = helpers.map((name) => supplierOf(name)?.(file))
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
  analyser ??= evaluate(embedded.texts.analyser, "actor-core:analyser") as typeof Analyser
  try {
    analysis = analyser.analyse(source, importNames)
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
  const rewritten = names.some((name) => /^(__vi(te_ssr)?_import_\d+__|import_\w+)$/.test(name))
  return new IsolationError(
    `${subject} uses the outer variable${names.length > 1 ? "s" : ""} ${list}, which another ` +
      `actor cannot see${rewritten ? " (a compiler gave that name to one of the file's imports)" : ""}. ` +
      remedy(list),
    names,
  )
}

function assignsToCapture(name: string, { subject }: Purpose): IsolationError {
  return new IsolationError(
    `${subject} assigns to its capture ${name}, which is fixed. Return the new value instead.`,
    [name],
  )
}
