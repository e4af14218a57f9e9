// Gathers the benchmark's real data from the installed packages and the lock file.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { parse } from "yaml"

const root = fileURLToPath(new URL("../..", import.meta.url))
const sizeOf = (value) => JSON.stringify(value).length

/** pnpm keeps each package in a folder such as `.pnpm/@scope+name@1.0.0/node_modules/@scope/name`. */
function packageFolders() {
  const store = join(root, "node_modules/.pnpm")
  return readdirSync(store)
    .sort()
    .map((entry) =>
      join(store, entry, "node_modules", entry.replace(/(?<=.)@.*/, "").replace("+", "/")),
    )
    .filter((folder) => existsSync(join(folder, "package.json")))
}

/** The start of the lock file's two tables, as one document of 75 KB. */
function lockDocument() {
  const lock = parse(readFileSync(join(root, "pnpm-lock.yaml"), "utf8"))
  const document = { lockfileVersion: lock.lockfileVersion, packages: {}, snapshots: {} }
  let size = 0
  for (const [id, entry] of Object.entries(lock.packages)) {
    if (size >= 75_000) break
    document.packages[id] = entry
    document.snapshots[id] = lock.snapshots[id] ?? {}
    size += sizeOf([id, entry, id, document.snapshots[id]])
  }
  return document
}

export function gatherSamples() {
  const folders = packageFolders()
  const manifests = folders.map((folder) => JSON.parse(readFileSync(join(folder, "package.json"))))
  const readmes = folders
    .map((folder) => join(folder, "README.md"))
    .filter(existsSync)
    .map((file) => readFileSync(file, "utf8").toWellFormed())
  const rows = Array.from({ length: 1000 }, (_, id) => {
    const { name, version, license, type } = manifests[id % manifests.length]
    const { size } = statSync(join(folders[id % folders.length], "package.json"))
    return {
      id,
      name,
      version,
      license: String(license),
      kilobytes: size / 1024,
      isModule: type === "module",
    }
  })
  const startOf = (text, length) => text.slice(0, length).toWellFormed()
  return {
    documents: manifests.filter((one) => sizeOf(one) >= 1000 && sizeOf(one) <= 5000).slice(0, 211),
    largeDocument: lockDocument(),
    rows,
    text: startOf(readmes.filter((text) => /[\u0100-\uffff]/.test(text)).join("\n"), 100_000),
    longStrings: readmes
      .filter((text) => text.length > 4000)
      .slice(0, 101)
      .map((text) => startOf(text, 4000)),
  }
}
