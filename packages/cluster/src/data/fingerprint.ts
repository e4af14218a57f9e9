import { createHash } from "node:crypto"
import { types } from "node:util"

/**
 * A digest of a method's name and its decoded arguments. Equal data gives an equal digest in every
 * process, whatever the order of an object's keys. The encoded bytes would not do, because they
 * depend on how V8 happens to hold a number, a string or an array.
 */
export function fingerprintOf(method: string, args: unknown): string {
  const hash = createHash("sha256")
  const ancestors: object[] = []
  const write = (kind: string, text: unknown): void => {
    hash.update(`${kind}${JSON.stringify(String(text))}`)
  }

  function visit(value: unknown): void {
    if (typeof value !== "object" || value === null) return write(typeof value, value)
    if (ancestors.includes(value)) return write("cycle", ancestors.indexOf(value))
    const kind = Object.prototype.toString.call(value)
    if (ArrayBuffer.isView(value) || types.isArrayBuffer(value)) {
      const { buffer, byteOffset } = ArrayBuffer.isView(value) ? value : new DataView(value)
      write(kind, value.byteLength)
      hash.update(new Uint8Array(buffer, byteOffset, value.byteLength))
      return
    }
    const parts = partsOf(value)
    write(kind, parts.length)
    ancestors.push(value)
    for (const part of parts) visit(part)
    ancestors.pop()
  }

  visit([method, args])
  return hash.digest("base64url")
}

function partsOf(value: object): unknown[] {
  if (Array.isArray(value) || types.isSet(value) || types.isMap(value)) return [...value]
  if (types.isDate(value) || types.isBoxedPrimitive(value)) return [value.valueOf()]
  if (types.isRegExp(value)) return [String(value)]
  const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
  // An error's stack is left out, since it differs from one attempt to the next.
  return types.isNativeError(value) ? [value.name, value.message, fields] : fields
}
