import * as Schema from "effect/Schema"
import { synonyms, truthValues } from "./normalize.ts"
import { Settings } from "./settings.ts"

interface JsonSchema {
  readonly [keyword: string]: unknown
  readonly type?: string | readonly string[]
  readonly description?: string
  readonly enum?: ReadonlyArray<string | number>
  readonly anyOf?: readonly JsonSchema[]
  readonly items?: JsonSchema
  readonly properties?: Readonly<Record<string, JsonSchema>>
  readonly additionalProperties?: JsonSchema | boolean
  readonly required?: readonly string[]
}

const variable: JsonSchema = { type: "string", pattern: "\\$\\{" }

/**
 * The JSON Schema that editors use. It is derived from the Effect Schema, then widened by the
 * spellings that loading accepts, so that an editor offers the clean ones and allows the others.
 */
export function jsonSchema(): object {
  const { schema } = Schema.toJsonSchemaDocument(Settings, { onExcessProperty: "error" })
  const settings = widen(schema)
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "log-shout configuration",
    ...settings,
    patternProperties: { "^(x-|\\$schema$)": {} },
  }
}

function widen(schema: JsonSchema): JsonSchema {
  const { description, ...rule } = schema
  const either = (...anyOf: JsonSchema[]): JsonSchema => ({
    ...(description && { description }),
    anyOf,
  })
  if (rule.anyOf) return either(...rule.anyOf.map(widen))
  if (rule.enum) return either(rule, anySpellingOf(withSynonyms(rule.enum.map(String))), variable)
  if (rule.items) return either({ ...rule, items: widen(rule.items) }, widen(rule.items))
  switch (rule.type) {
    case "object":
      return widenSection(schema)
    case "boolean":
      return either(rule, anySpellingOf([...truthValues.keys()]), { enum: [0, 1] }, variable)
    case "integer":
      return either(rule, { type: "string", pattern: "^[0-9]+$" }, variable)
    case "string":
      return either(rule, { type: "number" }, variable)
    default:
      return schema
  }
}

/** A section may be empty, and so may each key that it does not require. */
function widenSection(section: JsonSchema): JsonSchema {
  const { properties = {}, required = [], additionalProperties: others } = section
  const members = Object.entries(properties).map(([key, member]) => {
    const { anyOf, ...widened } = widen(member)
    const empty = required.includes(key) ? [] : [{ type: "null" }]
    return [key, anyOf ? { ...widened, anyOf: [...anyOf, ...empty] } : widened]
  })
  return {
    ...section,
    ...(required.length === 0 && { type: ["object", "null"] }),
    ...(members.length > 0 && { properties: Object.fromEntries(members) }),
    ...(typeof others === "object" && { additionalProperties: widen(others) }),
  }
}

function withSynonyms(words: readonly string[]): string[] {
  const others = [...synonyms].filter(([, word]) => words.includes(word))
  return [...words, ...others.map(([other]) => other)]
}

function anySpellingOf(words: readonly string[]): JsonSchema {
  const anyCase = words
    .join("|")
    .replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
  return { type: "string", pattern: `^:?(${anyCase})$` }
}
