// Finds and loads the module of a custom handler or a transport.
import { existsSync } from "node:fs"
import { dirname, extname, isAbsolute, resolve, sep } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { hasCode } from "../descriptor.ts"
import { expandPath } from "../path-option.ts"

export interface ModuleSpec {
  /** A URL, or a package name that is resolved from `resolveFrom`. */
  readonly module: string
  /** A file URL: that of the configuration file, else the module's path, else the working directory. */
  readonly resolveFrom: string
  /** The argument for the module's default export. */
  readonly options: unknown
}

/** Decides whether `module` is a path or a package name. `file` is the configuration file. */
export function moduleSpec(
  { module, options }: { readonly module: string; readonly options?: unknown },
  { file }: { readonly file: string | undefined },
): ModuleSpec {
  const written = expandPath(module)
  const path = resolve(file === undefined ? "." : dirname(file), written)
  // `sinks/db.js` could also be a part of a package. It is a path if that file exists.
  const isPath =
    isAbsolute(written) || written.startsWith(".") || (extname(path) !== "" && existsSync(path))
  // A URL is kept as it is written, because it may have a query.
  const isKept = !isPath || module.startsWith("file:")
  return {
    module: isKept ? module : pathToFileURL(path).href,
    // A path must work without a working directory, which a deployment may have deleted.
    resolveFrom: pathToFileURL(file ?? (isPath ? path : process.cwd() + sep)).href,
    options: options ?? {},
  }
}

export function identifyModule({ module, options }: ModuleSpec): string {
  return `${module} ${JSON.stringify(options)}`
}

/** A missing file is no error, because a build may still create it or a loader may replace it. */
export function describeModule({ module }: ModuleSpec): string {
  if (!module.startsWith("file:")) return module
  const path = fileURLToPath(module)
  return existsSync(path) ? path : `${path} (NOT FOUND)`
}

/** Imports the module and returns its default export. Throws an error that names the module. */
export async function loadDefaultExport(
  spec: ModuleSpec,
  load: (url: string) => Promise<unknown>,
): Promise<unknown> {
  try {
    const outer = ((await load(importSpecifier(spec))) as { default?: unknown }).default
    // A module that was compiled to CommonJS has its default export one level further down.
    return typeof outer === "function" ? outer : (outer as { default?: unknown })?.default
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause)
    const advice = hasCode(cause, "ERR_UNKNOWN_FILE_EXTENSION")
      ? ". Name the compiled file, or run with a loader such as tsx."
      : ""
    throw new Error(`cannot load ${spec.module}: ${reason}${advice}`, { cause })
  }
}

function importSpecifier({ module, resolveFrom }: ModuleSpec): string {
  const isUrl = URL.canParse(module)
  if (isUrl && (!module.startsWith("file:") || extname(module) !== "")) return module
  const { createRequire } = process.getBuiltinModule("node:module")
  try {
    // This also finds the file for a path that has no extension, as `require` does.
    const request = isUrl ? fileURLToPath(module) : module
    return pathToFileURL(createRequire(resolveFrom).resolve(request)).href
  } catch (error) {
    if (isUrl) return module
    if (!hasCode(error, "ERR_PACKAGE_PATH_NOT_EXPORTED")) throw error
    return aliasFor(module, resolveFrom)
  }
}

/** Node 20, whose types the build uses, has no `registerHooks`. */
interface ModuleHooks {
  register(url: string): void
  registerHooks?(hooks: {
    resolve(
      specifier: string,
      context: object,
      next: (name: string, context: object) => object,
    ): object
  }): unknown
}

/**
 * Returns a specifier that imports a package which has exports only under the `import` condition.
 * Without a flag, only a loader hook can resolve such a package from a file of our choice.
 */
function aliasFor(name: string, parentURL: string): string {
  const alias = "log-shout-handler:module"
  const modules: ModuleHooks = process.getBuiltinModule("node:module")
  // `register` costs a thread and is deprecated, but Node 20 has nothing else.
  if (modules.registerHooks) {
    modules.registerHooks({
      resolve: (specifier, context, next) =>
        specifier === alias ? next(name, { ...context, parentURL }) : next(specifier, context),
    })
  } else {
    const hook = `export const resolve = (specifier, context, next) =>
      specifier === ${JSON.stringify(alias)}
        ? next(${JSON.stringify(name)}, { ...context, parentURL: ${JSON.stringify(parentURL)} })
        : next(specifier, context)`
    modules.register(`data:text/javascript,${encodeURIComponent(hook)}`)
  }
  return alias
}
