// Writes each package's report of its public types. A test compares the reports with the build, so
// that no change to what users can rely on goes unnoticed.
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import {
  declaredBy,
  exportsOf,
  importedFile,
  packages,
  parseDeclarations,
} from "./declarations.mjs"
import { nodesIn } from "./syntax.mjs"

/** Each report's file, and what it should hold. */
export function reports() {
  return packages.map(({ folder, manifest, entries }) => ({
    file: join(folder, "public-types.txt"),
    text: reportOf(manifest.name, entries),
  }))
}

function reportOf(name, entries) {
  const found = new Map()
  const lists = Object.entries(entries).map(([entry, file]) => {
    const names = exportsOf(file)
    for (const exported of names) collect(file, exported.name, found)
    const lines = names.map(({ name, isType }) => `  ${name}${isType ? " (type)" : ""}`).sort()
    return [`"${entry}" exports`, ...lines].join("\n")
  })
  // Sorted by name, so that moving a declaration to another file changes nothing.
  const declarations = [...found.values()].map((text) => `${text}\n`).sort(byDeclaredName)
  const heading = `The public types of ${name}. "npm run api" rewrites this file.`
  return `${[heading, ...lists, "These names declare, or refer to:"].join("\n\n")}\n\n${declarations.join("\n")}`
}

function byDeclaredName(a, b) {
  const key = (text) => `${/^\w+ (?:class )?([\w$]+)/.exec(text)?.[1]} ${text}`
  return key(a) < key(b) ? -1 : 1
}

/** Adds what `name` means in `file` to `found`, then all that this refers to. */
function collect(file, name, found, seen = new Set()) {
  const key = `${file}#${name}`
  if (!file || seen.has(key)) return
  seen.add(key)
  const follow = (source, other) =>
    collect(source ? importedFile(file, source.value) : file, other, found, seen)

  const { statements, ...source } = parseDeclarations(file)
  for (const statement of statements) {
    for (const { imported, exported, local } of statement.specifiers ?? []) {
      if ((exported ?? local).name === name) follow(statement.source, (imported ?? local).name)
    }
  }
  const declarations = statements.filter((statement) => declaredBy(statement).includes(name))
  if (declarations.length === 0) return
  found.set(key, declarations.map((statement) => print(statement, source)).join("\n"))
  for (const node of nodesIn(declarations)) {
    if (node.type === "TSImportType") follow(node.source, leftmost(node.qualifier))
    else follow(undefined, leftmost(referenceIn(node)))
  }
}

/** The name of a type or value that a node uses, as opposed to a name that it gives. */
function referenceIn(node) {
  if (node.computed) return node.key
  if (node.type === "TSInterfaceHeritage" || node.type === "TSClassImplements")
    return node.expression
  return node.typeName ?? node.exprName ?? node.superClass
}

function leftmost(name) {
  return name?.name ?? (name ? leftmost(name.left ?? name.object) : undefined)
}

/** A declaration without its comments, which may improve at any time. */
function print(statement, { text, comments }) {
  const { start, end } = statement.declaration ?? statement
  return comments
    .filter((comment) => comment.start >= start && comment.end <= end)
    .reduceRight(
      (rest, comment) => rest.slice(0, comment.start) + rest.slice(comment.end),
      text.slice(0, end),
    )
    .slice(start)
    .replace(/^declare /, "")
    .replace(/\n\s*(?=\n)/g, "")
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { file, text } of reports()) writeFileSync(file, text)
}
