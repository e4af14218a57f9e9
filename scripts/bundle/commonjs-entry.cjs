// Node and bundlers can `require` the ES module beside this file. Where that fails, as under jest,
// it is evaluated with its imports and exports rewritten. The build fills in the edits.
const edits = {}
const loaded = new Map()

function load(id) {
  if (!Object.hasOwn(edits, id)) return require(id)
  if (!loaded.has(id)) {
    const { head, cuts, tail } = edits[id]
    const file = require.resolve(id)
    const body = cuts.reduceRight(
      (text, [start, end]) => text.slice(0, start) + text.slice(end),
      process.getBuiltinModule("node:fs").readFileSync(file, "utf8"),
    )
    // Unlike node:vm, this evaluates among the caller's own globals, so that `instanceof` holds.
    loaded.set(id, new Function("require", `"use strict";${head}${body}\n${tail}`)(load))
  }
  return loaded.get(id)
}

try {
  module.exports = require("./index.js")
} catch {
  module.exports = load("./index.js")
}
