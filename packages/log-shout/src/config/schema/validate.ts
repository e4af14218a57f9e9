import type * as SchemaAST from "effect/SchemaAST"
import type * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import { type Finding, oneOf, quote } from "../finding.ts"
import { nearestWord } from "../nearest.ts"
import type { KeyPath } from "../tree.ts"
import { Settings } from "./settings.ts"
import { keysOf, variantsOf, wordsOf } from "./shape.ts"

/** Checks tidied data against the schema, and puts each of its complaints in a user's terms. */
export function validate(data: unknown, findings: Finding[]): Settings | undefined {
  const options = { errors: "all", onExcessProperty: "error" } as const
  const result = SchemaParser.decodeUnknownResult(Settings)(data, options)
  if (result._tag === "Success") return result.success
  for (const finding of explain(result.failure, [], data)) findings.push(finding)
  return undefined
}

export function isSection(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value)
}

function explain(issue: SchemaIssue.Issue, path: KeyPath, value: unknown): Finding[] {
  switch (issue._tag) {
    case "Pointer": {
      const steps = issue.path as KeyPath
      const member = steps.reduce((outer, step) => Reflect.get(Object(outer), step), value)
      return explain(issue.issue, [...path, ...steps], member)
    }
    case "Composite":
      return issue.issues.flatMap((inner) => explain(inner, path, value))
    case "Encoding":
      return explain(issue.issue, path, value)
    case "AnyOf":
      if (issue.issues.length > 0) return issue.issues.flatMap((one) => explain(one, path, value))
      return [unmatched(issue.ast, path, value)]
    case "UnexpectedKey":
      return [unknownKey(path, keysOf(issue.ast))]
    case "MissingKey":
      return [{ path, message: `This type of handler needs the key "${path.at(-1)}".` }]
    case "InvalidType":
      return [mismatch(expectation(issue.ast), path, value)]
    case "Filter":
      return [mismatch(String(issue.filter.annotations?.expected), path, value)]
    default:
      return [mismatch("another value", path, value)]
  }
}

function unknownKey(path: KeyPath, valid: readonly string[]): Finding {
  const word = String(path.at(-1))
  const list = nearestWord(word, valid) ? "" : ` Use ${oneOf(valid)}, or check its indentation.`
  return { path, at: "key", message: `There is no such key here.${list}`, typo: { word, valid } }
}

/** A value that is none of a union's words, or a handler that is none of its types. */
function unmatched(union: SchemaAST.Union, path: KeyPath, value: unknown): Finding {
  const types = [...variantsOf(union).keys()]
  if (types.length === 0) return wrongWord(wordsOf(union), path, value)
  if (!isSection(value)) return mismatch("a section with a type", path, value)
  if (value.type) return wrongWord(types, [...path, "type"], value.type)
  const misspelt = Object.keys(value).find((key) => key !== "type" && nearestWord(key, ["type"]))
  if (misspelt) return unknownKey([...path, misspelt], ["type"])
  return { path: [...path, "type"], message: `A handler needs a type: ${oneOf(types)}.` }
}

function wrongWord(valid: readonly string[], path: KeyPath, value: unknown): Finding {
  const finding = mismatch(oneOf(valid), path, value)
  return typeof value === "string" ? { ...finding, typo: { word: value, valid } } : finding
}

function mismatch(expected: string, path: KeyPath, value: unknown): Finding {
  // An error ends up in logs and reports, where credentials must not.
  const maySpillSecret = path[2] === "url" || path[2] === "headers"
  const found = maySpillSecret ? "" : `, but found ${describe(value)}`
  return { path, message: `Expected ${expected}${found}.` }
}

function expectation(ast: SchemaAST.AST): string {
  if (typeof ast.annotations?.expected === "string") return ast.annotations.expected
  if (ast._tag === "Boolean") return "true or false"
  if (ast._tag === "Arrays") return "a list of names"
  if (ast._tag !== "Objects") return "text"
  const keys = keysOf(ast)
  return keys.length > 0 ? `a section with keys such as ${keys[0]}` : "a section of name: value"
}

function describe(value: unknown): string {
  if (typeof value === "string") return quote(value)
  if (Array.isArray(value)) return "a list"
  return isSection(value) ? "a section" : String(value)
}
