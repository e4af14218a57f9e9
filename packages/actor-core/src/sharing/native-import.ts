import { Module } from "node:module"

export type Importer = (specifier: string, options?: ImportCallOptions) => Promise<unknown>

interface Compilable {
  exports: Importer
  _compile(source: string, filename: string): void
}

/**
 * Node's `import()` as it would be in `file`, through whatever loaders are registered.
 *
 * Node's documented ways to choose the importing file are behind a flag or print a warning.
 * Compiling one line as if it stood in that file does neither, and no bundler rewrites it.
 */
export function nativeImportFrom(file: string): Importer {
  const module = new Module(file) as unknown as Compilable
  module._compile("module.exports = (specifier, options) => import(specifier, options)", file)
  return module.exports
}
