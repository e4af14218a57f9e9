// Runs only in the build, which writes the result to dist/schema.json.
import type { Option, Options, QuantityRule, Rule } from "../../handlers/option.ts"
import { parseQuantity, quantities } from "../../handlers/quantities.ts"
import { synonyms, truthValues } from "./normalize.ts"
import { settings } from "./settings.ts"

type JsonSchema = Readonly<Record<string, unknown>>

/** The build copies each key's TSDoc comment into `description`. */
type DescribedOption = Option & { readonly description?: string }

const variable: JsonSchema = { type: "string", pattern: "\\$\\{" }
const empty: JsonSchema = { enum: [null, ""] }
const emptyList: JsonSchema = { type: "array", maxItems: 0 }

/**
 * The JSON Schema for editors. For each key it offers the standard spelling first, and then allows
 * the other spellings that normalize.ts accepts.
 */
export function jsonSchema(): object {
  const root = sectionSchema(settings, "#")
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "log-shout configuration",
    ...root,
    type: ["object", "null"],
    patternProperties: { ...root.patternProperties, "^(x-|\\$schema$)": {} },
  }
}

/** The forms that a value may take. `pointer` is where the schema that lists them will stand. */
function formsOf(rule: Rule, pointer: string): JsonSchema[] {
  switch (rule.kind) {
    case "boolean":
      return [{ type: "boolean" }, { enum: [0, 1] }, anySpelling([...truthValues.keys()]), variable]
    case "choice": {
      const others = [...synonyms].filter(([, word]) => rule.words.includes(word))
      const words = [...rule.words, ...others.map(([other]) => other)]
      return [{ enum: rule.words }, anySpelling(words), variable]
    }
    case "integer":
      return [
        { type: "integer", minimum: rule.min, maximum: rule.max },
        matching(":?\\d+"),
        variable,
      ]
    case "quantity":
      return [...quantityForms(rule), variable]
    case "text": {
      const { pattern } = rule
      // YAML reads `404` or `true` as a number or a boolean, and the loader takes either as text.
      const scalars =
        pattern?.test("404") === false ? [] : [{ type: "number" }, { type: "boolean" }]
      const blank = pattern ? [] : [empty]
      return [{ type: "string", pattern: pattern?.source }, ...scalars, ...blank, variable]
    }
    case "list": {
      const item = formsOf(rule.item, pointer)
      return [{ type: "array", items: { anyOf: [...item, empty] } }, ...item]
    }
    case "map": {
      const values = { anyOf: formsOf(rule.value, `${pointer}/anyOf/0/additionalProperties`) }
      return [{ type: "object", additionalProperties: values }, emptyList, empty, variable]
    }
    case "section":
      return [sectionSchema(rule.options, `${pointer}/anyOf/0`), emptyList, empty, variable]
    case "variants":
      return Object.entries(rule.sections).map(([name, options], index) => {
        const type: Option = { rule: { kind: "choice", words: [name] }, isRequired: true }
        return sectionSchema({ type, ...options }, `${pointer}/anyOf/${index}`)
      })
    case "data":
      return [{}]
  }
}

/** Each key may also be written as a Ruby symbol, as in `:level: info`. */
function sectionSchema(options: Options, pointer: string) {
  const properties: Record<string, JsonSchema> = {}
  const patternProperties: Record<string, JsonSchema> = {}
  const allOf: JsonSchema[] = []
  for (const [key, option] of Object.entries<DescribedOption>(options)) {
    const { rule, isRequired, description } = option
    const $ref = `${pointer}/properties/${key}`
    const forms = formsOf(rule, $ref)
    const anyOf = isRequired || forms.includes(empty) ? forms : [...forms, empty]
    properties[key] = { description, anyOf }
    patternProperties[`^:${key}$`] = { $ref }
    if (isRequired) allOf.push({ anyOf: [{ required: [key] }, { required: [`:${key}`] }] })
  }
  const required = allOf.length > 0 && { allOf }
  return { type: "object", properties, patternProperties, additionalProperties: false, ...required }
}

/** A pattern cannot express the range of a number with a unit, so only the loader checks that. */
function quantityForms({ quantity, min, max }: QuantityRule): JsonSchema[] {
  const { units } = quantities[quantity]
  const names = [...units.keys()].filter((name) => name !== "")
  const withUnit = matching(`\\d[\\d_]*(\\.\\d+)?\\s*(${inAnyCase(names)})`)
  if (!units.has("")) return [withUnit]
  const [minimum, maximum] = [min, max].map((limit) => parseQuantity(limit, quantity))
  return [withUnit, { type: "integer", minimum, maximum }, matching("\\d[\\d_]*")]
}

function anySpelling(words: readonly string[]): JsonSchema {
  return matching(`:?(${inAnyCase(words)})`)
}

/** A text that matches `pattern` as a whole, apart from spaces around it. */
function matching(pattern: string): JsonSchema {
  return { type: "string", pattern: `^\\s*${pattern}\\s*$` }
}

/** The patterns of JSON Schema have no flags. */
function inAnyCase(words: readonly string[]): string {
  return words.join("|").replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)
}
