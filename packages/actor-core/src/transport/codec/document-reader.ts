// Reads what document-writer.ts wrote.
import { type ByteReader, malformed } from "./byte-reader.ts"
import { DOCUMENT_GAP } from "./format.ts"
import type { ObjectTable } from "./object-table.ts"

const GAP = Number(DOCUMENT_GAP)

/** @param readPatch Reads the next value in the ordinary way. */
export function readDocument(
  input: ByteReader,
  objects: ObjectTable,
  readPatch: () => unknown,
): object {
  const patchBytes = input.int32() >>> 0
  const patches = input.skip(patchBytes)
  const innerObjects = input.count()
  const root: unknown = JSON.parse(input.longLatin1())
  if (typeof root !== "object" || root === null) throw malformed()
  if (patchBytes === 0) {
    // Most messages never refer back to an object, and then the document is never walked.
    objects.addLater(1 + innerObjects, () => visit(root, objects, readPatch))
    return root
  }
  const end = input.seek(patches)
  visit(root, objects, readPatch)
  input.seek(end)
  return root
}

/** Numbers the objects and fills the gaps, in the order in which the writer came to them. */
function visit(object: object, objects: ObjectTable, readPatch: () => unknown): void {
  objects.add(object)
  const owner = object as Record<string | number, unknown>
  for (const key of Array.isArray(object) ? object.keys() : Object.keys(object)) {
    const value = owner[key]
    if (value === GAP) owner[key] = readPatch()
    else if (typeof value === "object" && value !== null) visit(value, objects, readPatch)
  }
}
