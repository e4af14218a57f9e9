// A thread inherits Node's flags, which is enough for most loaders. Two common ones do not reach it:
// tsx hooks only the main thread on older Nodes, and vitest compiles outside Node's loader. A thread
// that finds either among its flags starts its own instance, at its first import.
import { existsSync } from "node:fs"
import { Module } from "node:module"
import { dirname, isAbsolute, join, sep } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { type Importer, nativeImportFrom } from "./native-import.ts"
import { preloadSpecifiers } from "./node-flags.ts"

const TYPESCRIPT = /\.([cm]?ts|[jt]sx)$/
/** What Node says of an import that only a bundler's rules can resolve. Nothing has run by then. */
const UNRESOLVED = /^ERR_(MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT|UNKNOWN_FILE_EXTENSION)$/

let tsxReady: Promise<void> | undefined
let vite: Promise<Importer> | undefined

/** Imports from `file` with the help of the tool that runs the program. */
export function importLikeMainThread(file: string): Importer {
  const native = nativeImportFrom(file)
  const vitest = preloadFrom("vitest")
  if (vitest) return importWithVite(file, native, vitest)
  return async (specifier, options) => {
    if (!specifier.startsWith("node:")) await (tsxReady ??= startTsx())
    return native(specifier, options)
  }
}

/** The file behind a specifier that vite has rewritten, which starts at the project's root. */
export function fromViteUrl(url: string, file: string): string {
  if (url.startsWith("/@id/")) return url.slice("/@id/".length)
  if (url.startsWith("/@fs/")) return `file://${url.slice("/@fs".length)}`
  if (!url.startsWith("/")) return url
  for (let root = dirname(file); root !== dirname(root); root = dirname(root)) {
    if (existsSync(join(root, url))) return pathToFileURL(join(root, url)).href
  }
  return url
}

/** A file that can import the package by name, if Node was told to preload a part of it. */
function preloadFrom(name: string): string | undefined {
  for (const value of preloadSpecifiers()) {
    if (value === name || value.startsWith(`${name}/`)) return inWorkingDirectory()
    const path = value.startsWith("file:") ? fileURLToPath(value) : value
    if (isAbsolute(path) && path.includes(`${sep}node_modules${sep}${name}${sep}`)) return path
  }
  return undefined
}

const inWorkingDirectory = (): string => join(process.cwd(), "index.js")

async function startTsx(): Promise<void> {
  // Jest's compiler cannot be used from another thread, so tsx replaces it where it is installed.
  const file = preloadFrom("tsx") ?? (process.env.JEST_WORKER_ID && inWorkingDirectory())
  if (!file) return
  const require = Module.createRequire(file)
  let manifest: string
  try {
    manifest = require.resolve("tsx/package.json")
  } catch {
    return
  }
  // Only tsx finds a file without its extension, so this tells whether it is at work already.
  const native = nativeImportFrom(file)
  await native(pathToFileURL(manifest).href.replace(/\.json$/, "")).catch(async () => {
    if (!require.extensions[".ts"]) require("tsx/cjs")
    const { register } = (await native("tsx/esm/api")) as { register(): void }
    register()
  })
}

function importWithVite(file: string, native: Importer, vitest: string): Importer {
  return async (specifier, options) => {
    if (!/^(\.\.?\/|file:)/.test(specifier)) return native(specifier, options)
    const path = fileURLToPath(new URL(specifier, pathToFileURL(file)))
    const compiled = async (): Promise<unknown> => (await (vite ??= startVite(vitest)))(path)
    // TypeScript goes to vite even where Node could strip it, so that no module is loaded by both.
    if (TYPESCRIPT.test(path) && existsSync(path)) return compiled()
    return native(specifier, options).catch(async (failure) => {
      if (!UNRESOLVED.test(Object(failure).code)) throw failure
      // If vite cannot find it either, Node's error is the familiar one.
      return compiled().catch((second) => {
        throw Object(second).code === "ERR_LOAD_URL" ? failure : second
      })
    })
  }
}

interface Vite {
  resolveConfig(config: object, command: "serve"): Promise<unknown>
  createRunnableDevEnvironment(
    name: string,
    config: unknown,
    context: object,
  ): { init(): Promise<void>; runner: { import: Importer } }
}

/** Compiles the project's own files, and leaves its packages to Node. */
async function startVite(vitest: string): Promise<Importer> {
  const { resolveConfig, createRunnableDevEnvironment } = (await nativeImportFrom(vitest)(
    "vite",
  )) as Vite
  const actor = {
    consumer: "server",
    dev: { moduleRunnerTransform: true },
    resolve: { external: true, mainFields: [], conditions: ["node"] },
  }
  const target = { target: `node${process.versions.node}` }
  const settings = { configFile: false, envDir: false, logLevel: "silent", esbuild: target }
  const config = await resolveConfig({ ...settings, environments: { actor } }, "serve")
  const context = { hot: false, runnerOptions: { hmr: false } }
  const environment = createRunnableDevEnvironment("actor", config, context)
  await environment.init()
  return (path) => environment.runner.import(path)
}
