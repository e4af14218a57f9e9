// Generates the JSON Schema of log-shout's configuration.
import { readFileSync } from "node:fs"
import { parseSync } from "oxc-parser"
import { evaluate } from "./bundle.mjs"
import { nodesIn } from "./syntax.mjs"

/** Runs the module that exports `jsonSchema`, and returns the text of the schema. */
export async function generateJsonSchema(file) {
  const { jsonSchema } = await evaluate(file, [describeOptions])
  return `${JSON.stringify(jsonSchema())}\n`
}

/**
 * Gives each declared key its TSDoc comment as `description`. That way one sentence serves both
 * TypeScript and YAML editors, and none of it is shipped in the bundle.
 */
const describeOptions = {
  name: "describe-options",
  setup(plugin) {
    plugin.onLoad({ filter: /[/\\](\w*-?options|settings|index)\.ts$/ }, ({ path }) => ({
      contents: withDescriptions(path, readFileSync(path, "utf8")),
      loader: "ts",
    }))
  },
}

function withDescriptions(path, source) {
  const { program, comments } = parseSync(path, source)
  const insertions = nodesIn(program).flatMap(({ type, start, value }) => {
    if (type !== "Property" || value.type !== "CallExpression") return []
    const comment = comments.findLast(({ end }) => end <= start)
    if (!comment?.value.startsWith("*") || source.slice(comment.end, start).trim() !== "") return []
    const description = comment.value
      .replace(/^\s*\*/gm, "")
      .replace(/\s+/g, " ")
      .trim()
    return [
      { at: value.start, text: `{ description: ${JSON.stringify(description)}, ...` },
      { at: value.end, text: "}" },
    ]
  })
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce((code, { at, text }) => code.slice(0, at) + text + code.slice(at), source)
}
