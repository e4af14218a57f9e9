import { hasCode } from "../descriptor.ts"
import type { CustomSpec } from "../spec.ts"

/** The URL of a custom handler's module. A package name is looked up from the configuration. */
export function resolveModule({ module, resolveFrom }: CustomSpec): string {
  if (URL.canParse(module)) return module
  const { createRequire } = process.getBuiltinModule("node:module")
  const { pathToFileURL } = process.getBuiltinModule("node:url")
  try {
    return pathToFileURL(createRequire(resolveFrom).resolve(module)).href
  } catch (error) {
    if (!hasCode(error, "ERR_PACKAGE_PATH_NOT_EXPORTED")) throw error
    return resolveForImport(module, resolveFrom)
  }
}

/**
 * For a package that exports only under the `import` condition. Without a flag, the one way to
 * resolve such a name from a file of our choice is a loader hook, which costs a thread.
 */
function resolveForImport(name: string, parentURL: string): string {
  const alias = "log-shout-handler:module"
  const hook = `export const resolve = (specifier, context, next) =>
    specifier === ${JSON.stringify(alias)}
      ? next(${JSON.stringify(name)}, { ...context, parentURL: ${JSON.stringify(parentURL)} })
      : next(specifier, context)`
  process
    .getBuiltinModule("node:module")
    .register(`data:text/javascript,${encodeURIComponent(hook)}`)
  return alias
}
