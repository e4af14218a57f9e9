import { createRequire } from "node:module"
import { dirname } from "node:path"
import { pathToFileURL } from "node:url"
import { importFrom } from "./import-from.ts"

/** What the analyser writes in place of `import()` and `import.meta`. */
export const importNames = { call: "__actorImport", meta: "__actorImportMeta" }

/** Makes the value of one name, for source that came from `file`. */
type Supplier = (file: string) => unknown

const importCall: Supplier =
  (file) =>
  (...args: Parameters<ReturnType<typeof importFrom>>) =>
    importFrom(file)(...args)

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

/** Takes every `cov().s[3]++` and `cov().b[0][1]++`, and counts nothing. */
const coverageCounters: Supplier = () => {
  const sink: object = new Proxy(
    {},
    { get: (_, key) => (key === Symbol.toPrimitive ? () => 0 : sink), set: () => true },
  )
  return () => sink
}

/** Bundlers number a helper's name when it is taken, hence the digits. */
const suppliers: ReadonlyArray<readonly [RegExp, Supplier]> = [
  [/^(__actorImport|__vite_ssr_dynamic_import__)$/, importCall],
  [/^(__actorImportMeta|__vite_ssr_import_meta__|import_meta\d*)$/, importMeta],
  [/^(require|__require\d*)$/, (file) => createRequire(file)],
  [/^__filename$/, (file) => file],
  [/^__dirname$/, (file) => dirname(file)],
  [/^(__toESM|__importStar|_interopRequireWildcard)\d*$/, asNamespace],
  [/^(__publicField|_defineProperty)\d*$/, defineField],
  [/^__name\d*$/, keepName],
  [/^cov_[a-z\d]+$/, coverageCounters],
]

/** How to supply a name that Node or a tool, and not the author, put in a function's scope. */
export function supplierOf(name: string): Supplier | undefined {
  return suppliers.find(([pattern]) => pattern.test(name))?.[1]
}
