import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import type { Options, QuantityRule, Rule } from "../../handlers/option.ts"
import { parseQuantity, quantities } from "../../handlers/quantities.ts"

type Codec = Schema.Codec<unknown, unknown>

/**
 * Builds the Effect Schema that checks a value against a rule. It accepts only the standard
 * spelling of each value, which normalize.ts produces. Each `expected` annotation completes the
 * sentence "Expected ..." in validate.ts.
 */
export function schemaFor(rule: Rule): Codec {
  switch (rule.kind) {
    case "boolean":
      return Schema.Boolean.annotate({ expected: "true or false" })
    case "choice":
      return Schema.Literals(rule.words)
    case "integer": {
      const expected = `a whole number from ${rule.min} to ${rule.max}`
      const isValid = (n: number) => Number.isInteger(n) && n >= rule.min && n <= rule.max
      return Schema.Number.annotate({ expected }).check(Schema.makeFilter(isValid, { expected }))
    }
    case "quantity":
      return quantitySchema(rule)
    case "text": {
      const { expected, pattern, isValid } = rule
      const passes = (text: string) => pattern?.test(text) !== false && isValid?.(text) !== false
      return Schema.String.annotate({ expected }).check(Schema.makeFilter(passes, { expected }))
    }
    case "list":
      return Schema.Array(schemaFor(rule.item)).annotate({ expected: "a list of names" })
    case "map":
      return Schema.Record(Schema.String, schemaFor(rule.value)).annotate({
        expected: "a section of name: value",
      })
    case "section":
      return Schema.Struct(fieldsFor(rule.options)).annotate({
        expected: `a section with keys such as ${Object.keys(rule.options)[0]}`,
      })
    case "variants":
      return Schema.Union(
        Object.entries(rule.sections).map(([type, options]) =>
          Schema.Struct({ type: Schema.Literal(type), ...fieldsFor(options) }),
        ),
      )
    case "data":
      return Schema.Unknown
  }
}

function fieldsFor(options: Options): Record<string, Codec> {
  const fields = Object.entries(options).map(([key, { rule, isRequired }]) => [
    key,
    isRequired ? schemaFor(rule) : Schema.optionalKey(schemaFor(rule)),
  ])
  return Object.fromEntries(fields)
}

function quantitySchema({ quantity, min, max }: QuantityRule): Codec {
  const { example } = quantities[quantity]
  const parse = (text: string): number => parseQuantity(text, quantity)
  const isInRange = (text: string) => parse(text) >= parse(min) && parse(text) <= parse(max)
  return Schema.String.annotate({ expected: example })
    .check(Schema.makeFilter(isInRange, { expected: `${example}, from ${min} to ${max}` }))
    .pipe(
      Schema.decodeTo(Schema.Number, {
        decode: SchemaGetter.transform(parse),
        encode: SchemaGetter.transform(String),
      }),
    )
}
