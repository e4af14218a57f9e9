import { handlerTypes } from "../../handlers/handler-types.ts"
import { type Finding, oneOf, quote } from "../finding.ts"
import { builtInHandlers, handlerName } from "../names.ts"
import { isSection, type KeyPath } from "../tree.ts"

/**
 * Checks what the schema cannot, because it concerns more than one key. It takes data that the
 * schema may have refused, so that one error can list the problems of both.
 */
export function checkReferences(data: unknown, findings: Finding[]): void {
  const { extraHandlers, defaultHandlers, loggers } = sectionOf(data)
  const known = new Set<string>(builtInHandlers)
  const extras = Object.entries(sectionOf(extraHandlers))

  for (const [name, handler] of extras) {
    const path = ["extraHandlers", name]
    if (builtInHandlers.some((builtIn) => builtIn === handlerName(name))) {
      const message = `${quote(name)} is the name of a built-in handler. Choose another.`
      findings.push({ path, at: "key", message })
    }
    const written = sectionOf(handler)
    const type = Object.entries(handlerTypes).find(([name]) => name === written.type)?.[1]
    type?.check?.(written, (key, message) => {
      findings.push({ path: [...path, key], at: "key", message })
    })
    known.add(name)
  }

  const valid = [...known]
  const checkNames = (names: unknown, path: KeyPath): void => {
    if (!Array.isArray(names)) return
    names.forEach((name: unknown, index) => {
      if (typeof name !== "string" || known.has(handlerName(name))) return
      findings.push({ path: [...path, index], ...unknownHandler(name, valid) })
    })
  }
  checkNames(defaultHandlers, ["defaultHandlers"])
  for (const [name, logger] of Object.entries(sectionOf(loggers))) {
    checkNames(sectionOf(logger).handlers, ["loggers", name, "handlers"])
    if (name.endsWith("*")) {
      const message =
        "A logger's name has no wildcards. app covers app.db, and the defaults cover all."
      findings.push({ path: ["loggers", name], at: "key", message })
    }
  }
}

function unknownHandler(word: string, valid: readonly string[]): Omit<Finding, "path"> {
  const problem = `There is no handler ${quote(word)}.`
  if (word.includes(",")) return { message: `${problem} Write several names as a list: [a, b].` }
  const choice = valid.length <= 8 ? `, or use ${oneOf(valid)}` : ""
  return { message: `${problem} Add it to extraHandlers${choice}.`, typo: { word, valid } }
}

function sectionOf(value: unknown): Record<string, unknown> {
  return isSection(value) ? value : {}
}
