// Reads the declaration files that the build emits.
import { readFileSync } from "node:fs"
import { dirname, join, resolve } from "node:path"
import { fileURLToPath } from "node:url"
import { parseSync } from "oxc-parser"
import { nodesIn } from "./syntax.mjs"

/** The published packages, each with the declaration file of every entry by its import name. */
export const packages = ["actor-core", "log-shout", "cluster"].map((name) => {
  const folder = fileURLToPath(new URL(`../packages/${name}`, import.meta.url))
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))
  const entries = Object.entries(manifest.exports)
    .map(([subpath, target]) => [subpath, target.types ?? target.default?.types])
    .filter(([, types]) => types)
    .map(([subpath, types]) => [manifest.name + subpath.slice(1), join(folder, types)])
  return { folder, manifest, entries: Object.fromEntries(entries) }
})

const parsed = new Map()

export function parseDeclarations(file) {
  if (!parsed.has(file)) {
    const text = readFileSync(file, "utf8")
    const { program, comments, errors } = parseSync(file, text)
    if (errors.length > 0) throw new Error(`${file}: ${errors[0].message}`)
    parsed.set(file, { text, statements: program.body, comments })
  }
  return parsed.get(file)
}

/** The declaration file that an import in `file` means, unless it is another package's. */
export function importedFile(file, specifier) {
  if (!specifier.startsWith(".")) return undefined
  return resolve(dirname(file), specifier.replace(/\.[jt]s$/, ".d.ts"))
}

/** These files and all that they import, directly or not. */
export function reachableDeclarations(files) {
  const reached = new Set(files)
  for (const file of reached) {
    for (const { source } of nodesIn(parseDeclarations(file).statements)) {
      const imported = source && importedFile(file, source.value)
      if (imported) reached.add(imported)
    }
  }
  return reached
}

/** The names that an entry exports. */
export function exportsOf(file) {
  const names = new Map()
  for (const statement of parseDeclarations(file).statements) {
    if (
      statement.type === "ExportAllDeclaration" ||
      statement.type === "ExportDefaultDeclaration"
    ) {
      throw new Error(`${file} must export each public name on purpose, by its name.`)
    }
    if (statement.type !== "ExportNamedDeclaration") continue
    for (const name of declaredBy(statement))
      names.set(name, /Alias|Interface/.test(statement.declaration.type))
    for (const { exported, exportKind } of statement.specifiers) {
      names.set(exported.name, statement.exportKind === "type" || exportKind === "type")
    }
  }
  return [...names].map(([name, isType]) => ({ name, isType }))
}

/** The names that a statement declares. */
export function declaredBy(statement) {
  const declaration = statement.declaration ?? statement
  return (declaration.declarations ?? [declaration]).flatMap(({ id }) => id?.name ?? [])
}
