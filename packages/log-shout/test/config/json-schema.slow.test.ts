import { createRequire } from "node:module"
import { Ajv } from "ajv"
import { expect, test } from "vitest"
import { ConfigError } from "../../src/config/error.ts"
import { loadConfig } from "../../src/config/load.ts"
import { settings } from "../../src/config/schema/settings.ts"

const jsonSchema = createRequire(import.meta.url)("log-shout/schema.json")
const schemaAccepts = new Ajv({ allowUnionTypes: true }).compile(jsonSchema)

/** For each place in a configuration, a function that makes one with a given value there. */
function placesIn(rule, wrap) {
  const inSection = (options, base) =>
    Object.entries(options).flatMap(([key, option]) => {
      const { [key]: _replaced, ...others } = base
      return [
        ...placesIn(option.rule, (value) => wrap({ ...others, [key]: value })),
        (value) => wrap({ ...others, [`:${key}`]: value }),
      ]
    })
  const required = (options) =>
    Object.fromEntries(
      Object.keys(options).flatMap((key) => (options[key].isRequired ? [[key, "x"]] : [])),
    )
  const inner = {
    list: () => placesIn(rule.item, (value) => wrap([value])),
    map: () => placesIn(rule.value, (value) => wrap({ name: value })),
    section: () => inSection(rule.options, {}),
    variants: () =>
      Object.entries(rule.sections).flatMap(([type, options]) => [
        ...inSection(options, { type, ...required(options) }),
        (value) => wrap({ type: value, ...required(options) }),
      ]),
  }
  return [wrap, ...(inner[rule.kind]?.() ?? [])]
}

const values = [
  [null, "", " ", true, false, 0, 1, 7, -1, 1.5, 5000, 2 ** 50, "7", "007", "1.5", "1_000"],
  ["stdout", ":Warning", " INFO ", "daily", "gzip", "Drop", "json", "yes", "OFF", "soon"],
  ["10MB", "1.5 kib", "10 parsecs", "5s", "14d", "6m", "https://c.test", "ftp://c.test", "a\tb"],
  [[], ["stdout"], [null], [[]], [{}], {}, { other: 1 }, { other: {} }, { type: "memory" }],
].flat()

/** What no JSON Schema can check: a name's meaning, a rule across keys, or the range of a text. */
const isBeyondJsonSchema = ({ message }) =>
  /There is no handler|Nothing says when|, from \S+ to \S+, but found "[\d_.]+ ?[a-z]*"|number from \d+ to \d+, but found \d+\./i.test(
    message,
  )

function problemsOf(config) {
  try {
    loadConfig({ config })
    return []
  } catch (error) {
    if (error instanceof ConfigError) return error.problems
    throw error
  }
}

test("the JSON Schema and the loader agree on each kind of value, at every key", () => {
  const places = placesIn({ kind: "section", options: settings }, (value) => value).slice(1)
  expect(places.length).toBeGreaterThan(100)
  const disagreements = places.flatMap((place) =>
    values.flatMap((value) => {
      const config = place(value)
      const problems = problemsOf(config)
      const isExcused =
        typeof value === "string" || problems.some(({ message }) => !/Expected/.test(message))
      const agree = schemaAccepts(config)
        ? problems.length === 0 || (isExcused && problems.every(isBeyondJsonSchema))
        : problems.length > 0
      return agree ? [] : `${JSON.stringify(config)}: ${problems[0]?.message ?? "loads"}`
    }),
  )
  expect(disagreements).toEqual([])
})

test("every key has a description for editors", () => {
  const undescribed = (schema) =>
    Object.entries(Object(schema) === schema ? schema : {}).flatMap(([keyword, value]) => [
      ...(keyword === "properties"
        ? Object.keys(value).filter((key) => !value[key].description)
        : []),
      ...undescribed(value),
    ])
  expect(new Set(undescribed(jsonSchema))).toEqual(new Set(["type"]))
})
