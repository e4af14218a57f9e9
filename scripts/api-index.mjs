// Writes docs/api.md, the index of every public name, from the TSDoc in the built declarations.
import { writeFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import {
  declaredBy,
  exportsOf,
  importedFile,
  packages,
  parseDeclarations,
} from "./declarations.mjs"

export const indexFile = fileURLToPath(new URL("../docs/api.md", import.meta.url))

const INTRODUCTION = `# API index

This page lists every public name, with the first paragraph of its documentation. Your editor shows the
rest. \`npm run api\` generates the page from the source, so change the TSDoc and not this file.`

const KINDS = {
  ClassDeclaration: "class",
  TSDeclareFunction: "function",
  TSInterfaceDeclaration: "type",
  TSTypeAliasDeclaration: "type",
  VariableDeclaration: "value",
}

/** The text of the index. It throws if a public name has no TSDoc. */
export function apiIndex() {
  const entries = packages.flatMap((published) => Object.entries(published.entries))
  const undocumented = []
  const sections = entries.map(([entry, file]) => {
    const rows = exportsOf(file)
      .map(({ name }) => name)
      .sort((a, b) => a.localeCompare(b, "en"))
      .flatMap((name) => rowsOf(name, resolve(file, name)))
    for (const { name, summary } of rows) if (!summary) undocumented.push(`${entry}: ${name}`)
    const lines = rows.map(({ name, kind, summary }) => `| \`${name}\` | ${kind} | ${summary} |`)
    return [`## \`${entry}\`\n`, "| Name | Kind | Summary |", "| --- | --- | --- |", ...lines]
  })
  if (undocumented.length > 0) {
    throw new Error(`These public names have no TSDoc:\n${undocumented.join("\n")}`)
  }
  return `${[INTRODUCTION, ...sections.map((lines) => lines.join("\n"))].join("\n\n")}\n`
}

/** Follows imports and re-exports to the statement that declares `name`. */
function resolve(file, name) {
  const { statements, comments, text } = parseDeclarations(file)
  const statement = statements.find((one) => declaredBy(one).includes(name))
  if (statement) return { statement, source: { comments, text } }
  for (const { specifiers = [], source } of statements) {
    const specifier = specifiers.find(({ exported, local }) => (exported ?? local).name === name)
    if (!specifier || !source) continue
    const from = importedFile(file, source.value) ?? entryFile(source.value)
    return resolve(from, (specifier.imported ?? specifier.local).name)
  }
  throw new Error(`${file} exports ${name}, whose declaration was not found.`)
}

const entryFile = (entry) => packages.find(({ entries }) => entry in entries).entries[entry]

/** A row for the name itself, and one for each member of a class. */
function rowsOf(name, { statement, source }) {
  const declaration = statement.declaration ?? statement
  const own = { name, kind: KINDS[declaration.type], summary: summaryOf(statement, source) }
  if (declaration.type !== "ClassDeclaration") return [own]
  const members = new Map()
  for (const member of declaration.body.body.filter(isListed)) {
    const label = `${name}${member.static ? "." : "#"}${member.key.name}`
    const kind = member.kind === "method" ? "method" : "property"
    // Overloads, and a setter, share the summary of the first declaration.
    if (!members.has(label))
      members.set(label, { name: label, kind, summary: summaryOf(member, source) })
  }
  return [own, ...members.values()]
}

function isListed({ key, kind, computed, accessibility }) {
  const isNamed = key?.type === "Identifier" && !computed
  return isNamed && kind !== "constructor" && !accessibility
}

/** The first paragraph of the TSDoc just before `node`, as the text of one table cell. */
function summaryOf(node, { comments, text }) {
  const comment = comments.findLast(({ end }) => end <= node.start)
  if (!comment?.value.startsWith("*") || text.slice(comment.end, node.start).trim()) return ""
  const [paragraph] = comment.value.replace(/^ *\* ?/gm, "").split(/\n\s*\n|\n@|^@/)
  return paragraph
    .replace(/\{@link ([^}]+)\}/g, "`$1`")
    .replace(/\s+/g, " ")
    .replaceAll("|", "\\|")
    .trim()
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(indexFile, apiIndex())
