// Packs the built packages into release/.
import { execSync } from "node:child_process"
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { fileURLToPath } from "node:url"
import { packages, reachableDeclarations } from "./declarations.mjs"

const root = fileURLToPath(new URL("..", import.meta.url))
const release = join(root, "release")

/** The other packages depend on actor-core, so a manual in it would be installed twice. */
const manualOf = ({ name }) => (name === "@log-shout/actor-core" ? [] : ["docs"])

/** The manifest as users need it: nothing for development, and real version ranges. */
function publishedManifest(manifest) {
  const omitted = { scripts: undefined, devDependencies: undefined }
  const text = JSON.stringify(
    { ...manifest, ...omitted, files: [...manifest.files, ...manualOf(manifest)] },
    null,
    2,
  )
  return `${text.replaceAll('"workspace:^"', `"^${manifest.version}"`)}\n`
}

/** Whether this is a source map that an earlier build left behind, and that no script names. */
function isUnusedSourceMap(file) {
  if (!file.endsWith(".map")) return false
  const script = file.slice(0, -".map".length)
  return (
    !existsSync(script) ||
    !readFileSync(script, "utf8").includes(`sourceMappingURL=${basename(file)}`)
  )
}

function stage({ folder, manifest, entries }, target) {
  // Declarations that no entry leads to are internals, or left over from an earlier build.
  const declarations = reachableDeclarations(Object.values(entries))
  const filter = (file) =>
    file.endsWith(".d.ts") ? declarations.has(file) : !isUnusedSourceMap(file)
  for (const name of manifest.files) {
    cpSync(join(folder, name), join(target, name), { recursive: true, filter })
  }
  const ownReadme = join(folder, "README.md")
  cpSync(existsSync(ownReadme) ? ownReadme : join(root, "README.md"), join(target, "README.md"))
  for (const name of ["LICENSE", ...manualOf(manifest)])
    cpSync(join(root, name), join(target, name), { recursive: true })
  writeFileSync(join(target, "package.json"), publishedManifest(manifest))
}

rmSync(release, { recursive: true, force: true })
mkdirSync(release)
for (const published of packages) {
  const staging = join(release, "staging")
  stage(published, staging)
  const tarball = execSync("npm pack ./staging --loglevel=error", {
    cwd: release,
    encoding: "utf8",
  })
  rmSync(staging, { recursive: true })
  console.log(`release/${tarball.trim()}`)
}
