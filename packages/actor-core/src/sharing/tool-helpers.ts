// Compilers, bundlers and test runners make a function refer to helpers that its author never wrote.
// This file recognises them by name, and supplies an equivalent in the thread that runs the function.
import { Module } from "node:module"
import { dirname } from "node:path"
import { pathToFileURL } from "node:url"
import { importFrom } from "./import-from.ts"
import {
  asyncIteratorOf,
  esbuildUsing,
  restOf,
  runAsync,
  typeScriptUsing,
  usingContext,
} from "./lowered-syntax.ts"
import type { Importer } from "./native-import.ts"
import { fromViteUrl } from "./tool-loaders.ts"

/** What the analyser writes in place of `import()`, `import.meta` and an imported `using` helper. */
export const placeholderNames = {
  call: "__actorImport",
  meta: "__actorImportMeta",
  using: "__actorUsing",
}

/** Makes the value of one name, for source that came from `file`. */
type Supplier = (file: string) => unknown

const importCall =
  (file: string): Importer =>
  (specifier, options) =>
    importFrom(file)(String(specifier), options)

const viteImportCall =
  (file: string): Importer =>
  (url, options) =>
    importFrom(file)(fromViteUrl(String(url), file), options)

const importMeta: Supplier = (file) => ({
  url: pathToFileURL(file).href,
  filename: file,
  dirname: dirname(file),
})

/** What compilers wrap around the `require` that they put in place of `import()`. */
const asNamespace: Supplier = () => (exports: { __esModule?: boolean }) =>
  exports?.__esModule ? exports : { ...exports, default: exports }

const defineField: Supplier = () => (target: object, key: PropertyKey, value: unknown) =>
  Object.defineProperty(target, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  })

const keepName: Supplier = () => (target: object, value: string) =>
  Object.defineProperty(target, "name", { value, configurable: true })

const awaiter: Supplier = () => (self: unknown, args: never, _promise: unknown, steps: never) =>
  runAsync(self, args, steps)

/** TypeScript's `rewriteRelativeImportExtensions`, for a specifier that is computed. */
const compiledExtension: Supplier = () => (path: string) =>
  path.replace(/^(\.\.?\/.*\.[cm]?)ts$/, "$1js")

/** Accepts Istanbul's counters, such as `cov().s[3]++` and `cov().b[0][1]++`, and counts nothing. */
const coverageCounters: Supplier = () => {
  const sink: object = new Proxy(
    {},
    { get: (_, key) => (key === Symbol.toPrimitive ? () => 0 : sink), set: () => true },
  )
  return () => sink
}

/** A bundler adds a number to a helper's name if the name is already in use. */
const suppliers: ReadonlyArray<readonly [RegExp, Supplier]> = [
  [/^__actorImport$/, importCall],
  [/^__vite_ssr_dynamic_import__$/, viteImportCall],
  [/^__rewriteRelativeImportExtension$/, compiledExtension],
  [/^(__actorImportMeta|__vite_ssr_import_meta__|import_meta\d*)$/, importMeta],
  [/^(require|__require\d*)$/, (file) => Module.createRequire(file)],
  [/^__filename$/, (file) => file],
  [/^__dirname$/, (file) => dirname(file)],
  [/^(__toESM|__importStar|_interopRequireWildcard)\d*$/, asNamespace],
  [/^(__publicField|_defineProperty)\d*$/, defineField],
  [/^(__name|__setFunctionName)\d*$/, keepName],
  [/^__using\d*$/, () => esbuildUsing.use],
  [/^__callDispose\d*$/, () => esbuildUsing.end],
  [/^__addDisposableResource$/, () => typeScriptUsing.use],
  [/^__disposeResources$/, () => typeScriptUsing.end],
  [/^(__actorUsing|_usingCtx\d*)$/, () => usingContext],
  [/^__awaiter$/, awaiter],
  [/^__asyncValues$/, () => asyncIteratorOf],
  [/^__rest$/, () => restOf],
  [/^cov_[a-z\d]+$/, coverageCounters],
  [/^node:crypto$/, () => process.getBuiltinModule("node:crypto")],
]

/** How to supply a name that Node or a tool, and not the author, put in a function's scope. */
export function supplierOf(name: string): Supplier | undefined {
  return suppliers.find(([pattern]) => pattern.test(name))?.[1]
}

/**
 * The helper that an outer variable stands for, if any.
 * @param scope The variables of the scope that declares it, if they are known.
 */
export function helperFor(name: string, scope: object | undefined): string | undefined {
  if (supplierOf(name)) return name
  if (name !== "crypto" || !scope) return undefined
  // `import crypto from "node:crypto"` hides the global, but the two share enough members that
  // bodies rely on it. So that one import is supplied instead of refused.
  const value: { default?: unknown } | undefined = Reflect.get(scope, name)
  return (value?.default ?? value) === process.getBuiltinModule("node:crypto")
    ? "node:crypto"
    : undefined
}
