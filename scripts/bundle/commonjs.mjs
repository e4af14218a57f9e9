import { readFileSync, writeFileSync } from "node:fs"
import { parseSync } from "oxc-parser"

/**
 * Writes dist/index.cjs, for a loader that cannot `require` an ES module: jest's. A second build
 * would add a quarter to the install, so that file holds only the edits that turn the first into
 * CommonJS. An import becomes a constant, so `files` must not export a variable that changes.
 */
export function writeCommonJsEntry(files) {
  writeCommonJsTypes("index")
  const edits = files.map((file) => [`./${file}`, editsFor(readFileSync(`dist/${file}`, "utf8"))])
  const loader = readFileSync(new URL("commonjs-entry.cjs", import.meta.url), "utf8")
  const table = `const edits = ${JSON.stringify(Object.fromEntries(edits))}`
  writeFileSync(
    "dist/index.cjs",
    loader.replace("const edits = {}", () => table),
  )
}

/** Gives `require` the same declarations, so that a class is one type whichever way it was loaded. */
export function writeCommonJsTypes(entry) {
  writeFileSync(`dist/${entry}.d.cts`, `export * from "./types/${entry}.js"\n`)
}

function editsFor(code) {
  const { body } = parseSync("bundle.js", code).program
  const imports = body.filter(({ type }) => type === "ImportDeclaration")
  const exports = body.filter(({ type }) => type === "ExportNamedDeclaration")
  const exported = exports
    .flatMap(({ specifiers }) => specifiers)
    .map(({ exported, local }) => `${exported.name}: ${local.name}`)
  return {
    head: imports.flatMap(asRequires).join(""),
    cuts: body
      .filter((node) => imports.includes(node) || exports.includes(node))
      .map(({ start, end }) => [start, end]),
    tail: `return { __esModule: true, ${exported.join(", ")} }`,
  }
}

/** Only Node's own modules are imported by default, and for them that is the whole module. */
function asRequires({ source, specifiers }) {
  const required = `require(${JSON.stringify(source.value)})`
  if (specifiers.length === 0) return [`${required};`]
  return specifiers.map(
    ({ local, imported }) =>
      `const ${local.name} = ${required}${imported ? `.${imported.name}` : ""};`,
  )
}
