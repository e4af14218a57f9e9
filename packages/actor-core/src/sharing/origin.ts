// Where an inline function was written. Its imports resolve from that file, and a stack trace in
// another thread shows that file's lines.
import { findSourceMap, type SourceMap } from "node:module"
import type { Analysis } from "./analyser.ts"
import { pathOfScript, type Site } from "./call-site.ts"
import type { Inspection } from "./inspector.ts"

export interface Origin {
  /** The running file that holds the function. */
  readonly file: string
  /** Where stack traces say that the function starts. With a source map, it is in the original. */
  readonly shownAt: Site
}

/** Ends the file name of a function that was compiled from source in this thread. */
export const SCRIPT_SUFFIX = "?actor"

/** For the functions that were compiled here: the running file, by the file that is shown. */
const runningFiles = new Map<string, string>()

/** Lets a function that is nested in one compiled here find the file that both came from. */
export function rememberOrigin({ file, shownAt }: Origin): void {
  runningFiles.set(shownAt.file, file)
}

/**
 * The origin of a function, and its source with the lines that the origin has.
 * @param site The call that was given the function. It is the origin if nothing better is known.
 */
export function findOrigin(
  source: string,
  analysis: Analysis,
  inspection: Inspection | undefined,
  site: Site,
): Origin & { readonly source: string } {
  const script = inspection?.script ?? ""
  const path = pathOfScript(script)
  if (!inspection || !path)
    return { file: runningFiles.get(site.file) ?? site.file, shownAt: site, source }
  const isCompiledHere = /(\?|%3F)actor$/.test(script)
  const file = (isCompiledHere && runningFiles.get(path)) || path
  const map = isCompiledHere ? undefined : findSourceMap(script)
  const mapped = map && applySourceMap(map, source, analysis, inspection)
  if (mapped) return { file, ...mapped }

  // A test runner compiles files and maps stack traces by itself. The caller's line shows by how
  // much the lines nearby have moved.
  const { linesOnStack } = inspection
  const isShifted = path === site.file && !linesOnStack.includes(site.line - 1)
  const shift = isShifted ? site.line - 1 - (linesOnStack[0] ?? site.line - 1) : 0
  const line = inspection.line + 1 + shift - lineBreaksIn(source.slice(0, analysis.anchor))
  return { file, shownAt: { file: path, line: Math.max(line, 1) }, source }
}

/** Adds line breaks, so that each statement is on the line that it has in the original file. */
function applySourceMap(
  map: SourceMap,
  source: string,
  { anchor, statements }: Analysis,
  inspection: Inspection,
): { shownAt: Site; source: string } | undefined {
  const start = map.findEntry(inspection.line, inspection.column)
  const file = "originalSource" in start && pathOfScript(start.originalSource)
  if (!file) return undefined
  let aligned = source.slice(0, anchor)
  const shownAt = { file, line: Math.max(start.originalLine + 1 - lineBreaksIn(aligned), 1) }
  let { line, column } = inspection
  let shownLine = start.originalLine
  let offset = anchor
  for (const statement of statements.filter((position) => position > anchor)) {
    const text = source.slice(offset, statement)
    const breaks = lineBreaksIn(text)
    line += breaks
    column = breaks > 0 ? text.length - text.lastIndexOf("\n") - 1 : column + text.length
    shownLine += breaks
    const entry = map.findEntry(line, column)
    const isSameFile = "originalSource" in entry && entry.originalSource === start.originalSource
    const missing = isSameFile ? Math.max(entry.originalLine - shownLine, 0) : 0
    aligned += text + "\n".repeat(missing)
    shownLine += missing
    offset = statement
  }
  return { shownAt, source: aligned + source.slice(offset) }
}

function lineBreaksIn(text: string): number {
  return text.split("\n").length - 1
}
