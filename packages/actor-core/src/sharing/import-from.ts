import { isMainThread } from "node:worker_threads"
import { type Importer, nativeImportFrom } from "./native-import.ts"
import { importLikeMainThread } from "./tool-loaders.ts"

const importers = new Map<string, Importer>()

/** An `import()` that resolves as it would in `file`, and loads what the main thread can load. */
export function importFrom(file: string): Importer {
  let importer = importers.get(file)
  if (!importer) {
    importer = isMainThread ? nativeImportFrom(file) : importLikeMainThread(file)
    importers.set(file, importer)
  }
  return importer
}
