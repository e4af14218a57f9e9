import { Module } from "node:module"

export type Importer = (specifier: string, options?: ImportCallOptions) => Promise<unknown>

interface Compilable {
  exports: Importer
  _compile(source: string, filename: string): void
}

const importers = new Map<string, Importer>()

/**
 * An `import()` that resolves as it would in `file`, through whatever loaders are registered.
 *
 * Node's documented ways to choose the importing file are behind a flag or print a warning.
 * Compiling one line as if it stood in that file does neither, and no bundler rewrites it.
 */
export function importFrom(file: string): Importer {
  let importer = importers.get(file)
  if (!importer) {
    const module = new Module(file) as unknown as Compilable
    module._compile("module.exports = (specifier, options) => import(specifier, options)", file)
    importer = module.exports
    importers.set(file, importer)
  }
  return importer
}
