import type * as SchemaAST from "effect/SchemaAST"
import type * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaParser from "effect/SchemaParser"
import { type Finding, oneOf, quote } from "../finding.ts"
import { nearestWord } from "../nearest.ts"
import type { CheckedSettings } from "../resolve.ts"
import { isSection, type KeyPath } from "../tree.ts"
import { schemaFor } from "./effect-schema.ts"
import { settings } from "./settings.ts"

const schema = schemaFor({ kind: "section", options: settings })

/** Checks normalized data against the schema, and explains each issue in a user's terms. */
export function validate(data: unknown, findings: Finding[]): CheckedSettings | undefined {
  const options = { errors: "all", onExcessProperty: "error" } as const
  const result = SchemaParser.decodeUnknownResult(schema)(data, options)
  if (result._tag === "Success") return result.success as CheckedSettings
  for (const finding of explain(result.failure, [], data)) findings.push(finding)
  return undefined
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
      return [mismatch(String(issue.ast.annotations?.expected), path, value)]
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

/** Explains a value that is not among the words of a choice, or a handler of no known type. */
function unmatched(union: SchemaAST.Union, path: KeyPath, value: unknown): Finding {
  if (union.types[0]?._tag === "Literal") return wrongWord(wordsOf(union), path, value)
  const types = wordsOf(union)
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
  // Errors end up in logs and bug reports, so they must not show credentials.
  const maySpillSecret = ["url", "headers", "clientKey"].includes(String(path[2]))
  const found = maySpillSecret ? "" : `, but found ${describe(value)}`
  return { path, message: `Expected ${expected}${found}.` }
}

function keysOf(section: SchemaAST.AST): string[] {
  return section._tag === "Objects"
    ? section.propertySignatures.map(({ name }) => String(name))
    : []
}

/** The words of a choice, or the `type` of each section in a union. */
function wordsOf(ast: SchemaAST.AST | undefined): string[] {
  if (ast?._tag === "Literal") return [String(ast.literal)]
  if (ast?._tag === "Union") return ast.types.flatMap(wordsOf)
  return ast?._tag === "Objects" ? wordsOf(ast.propertySignatures[0]?.type) : []
}

function describe(value: unknown): string {
  if (typeof value === "string") return quote(value)
  if (Array.isArray(value)) return "a list"
  return isSection(value) ? "a section" : String(value)
}
