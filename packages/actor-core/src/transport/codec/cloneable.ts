// V8's own serializer copies irregular data as fast as the codec does at its best, and needs no
// warm-up. But it would silently strip a class, a handle or frozenness. So a message goes by
// structured clone only after this check has found that it is plain data throughout.
import { types } from "node:util"
import { portable } from "../../sharing/portable.ts"
import { LARGE_VALUE } from "./format.ts"
import { isTable } from "./shapes.ts"

/** A smaller message is faster through shared memory. */
export const MIN_CLONED_BYTES = 768
/** These two limits also end the walk of a cycle, or of a graph that repeats its parts. */
const MAX_CLONED_BYTES = 16 * 2 ** 20
const MAX_CLONED_DEPTH = 32
/** A size past the limit. `Infinity` would make V8 throw away the walk's compiled code. */
const NEEDS_CODEC = MAX_CLONED_BYTES + 1
/** About what a key and a small value take. */
const MEMBER_BYTES = 16

const { getOwnPropertyDescriptor, hasOwn, isExtensible } = Object
const { isProxy } = types

/** Whether structured clone carries `value` exactly as the codec would, and is the faster way. */
export function suitsClone(value: unknown): boolean {
  const bytes = addSize(0, value, 0)
  const least = typeof value === "string" ? LARGE_VALUE : MIN_CLONED_BYTES
  return bytes >= least && bytes <= MAX_CLONED_BYTES
}

/** Whether `value` is a plain object with a few short primitives, which spreading copies exactly. */
export function isFlatRecord(value: unknown): value is object {
  if (typeof value !== "object" || value === null || !isOrdinary(value)) return false
  if (Reflect.getPrototypeOf(value) !== Object.prototype) return false
  return addMembers(0, value, MAX_CLONED_DEPTH) < MIN_CLONED_BYTES
}

/** An `arguments` object looks plain, but structured clone refuses it. It has its own iterator. */
function isOrdinary(value: object): boolean {
  if (isProxy(value) || !isExtensible(value)) return false
  return !hasOwn(value, portable) && !hasOwn(value, Symbol.iterator)
}

/** Adds the rough size of `value` to `total`. Gives `NEEDS_CODEC` if the value needs the codec. */
function addSize(total: number, value: unknown, depth: number): number {
  if (typeof value === "string") return total + value.length
  if (typeof value === "function" || typeof value === "symbol") return NEEDS_CODEC
  if (typeof value !== "object" || value === null) return total
  if (!isOrdinary(value) || depth === MAX_CLONED_DEPTH) return NEEDS_CODEC

  const prototype = Reflect.getPrototypeOf(value)
  if (Array.isArray(value)) {
    return prototype === Array.prototype ? addElements(total, value, depth + 1) : NEEDS_CODEC
  }
  if (prototype === Object.prototype) return addMembers(total, value, depth + 1)
  return prototype === Date.prototype && types.isDate(value) ? total : NEEDS_CODEC
}

function addMembers(total: number, object: object, depth: number): number {
  let size = total
  for (const key in object) {
    // A getter must run only once, so it is left to the codec without being run here.
    const member = getOwnPropertyDescriptor(object, key)
    if (member?.writable === undefined) return NEEDS_CODEC
    size = addSize(size + MEMBER_BYTES, member.value, depth)
    if (size > MAX_CLONED_BYTES) break
  }
  return size
}

function addElements(total: number, array: readonly unknown[], depth: number): number {
  if (isTable(array)) return NEEDS_CODEC
  // This skips the holes and includes any named properties, as structured clone does.
  const elements = Object.values(array)
  let size = total
  for (let index = 0; index < elements.length && size <= MAX_CLONED_BYTES; index++) {
    size = addSize(size + MEMBER_BYTES, elements[index], depth)
  }
  return size
}
