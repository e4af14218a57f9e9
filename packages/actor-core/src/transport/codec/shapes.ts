// Most messages are objects with the same few keys. For those the keys are spelt once and copied as
// a block, and the receiver finds a function for that block that builds the object with the keys
// written out. That is three times as fast as reading and assigning keys one by one. Each message
// still carries its keys, so neither side relies on what the other remembers.
import { compileFunction } from "node:vm"
import { type ByteReader, malformed } from "./byte-reader.ts"

/** How often keys must recur before compiling a function for them is likely to pay. */
const WORTH_A_SHAPE = 24
const MAX_KEYS = 32
const MAX_SHAPES = 1024
const SHAPES_PER_FIRST_KEY = 8
/** Assigning to `__proto__` would set the prototype, so that key takes the slow way. */
const SIMPLE_KEY = /^(?!__proto__$)[ -~]{0,64}$/

interface Candidate {
  readonly keys: readonly string[]
  sightings: number
  block: Int32Array | undefined
}

const byFirstKey = new Map<string, Candidate[]>()

/** The block for these keys, once they have recurred: a hash, then their JSON, in whole words. */
export function blockOf(keys: readonly string[]): Int32Array | undefined {
  if (keys.length === 0 || keys.length > MAX_KEYS) return undefined
  const candidates = byFirstKey.get(keys[0] as string) ?? addFirstKey(keys[0] as string)
  for (let index = 0; index < candidates.length; index++) {
    const candidate = candidates[index] as Candidate
    if (!areSame(candidate.keys, keys)) continue
    if (!candidate.block && ++candidate.sightings === WORTH_A_SHAPE) candidate.block = spell(keys)
    return candidate.block
  }
  if (candidates.length === SHAPES_PER_FIRST_KEY) candidates.shift()
  candidates.push({ keys, sightings: 1, block: undefined })
  return undefined
}

function addFirstKey(key: string): Candidate[] {
  const candidates: Candidate[] = []
  if (byFirstKey.size === MAX_SHAPES) byFirstKey.clear()
  byFirstKey.set(key, candidates)
  return candidates
}

function areSame(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false
  return true
}

function spell(keys: readonly string[]): Int32Array | undefined {
  if (!keys.every((key) => SIMPLE_KEY.test(key))) return undefined
  const json = JSON.stringify(keys)
  const text = Buffer.from(json.padEnd(Math.ceil(json.length / 4) * 4))
  const words = Array.from({ length: text.length / 4 }, (_, at) => text.readInt32LE(4 * at))
  const hash = words.reduce((sum, word) => (Math.imul(sum, 31) + word) | 0) >>> 2
  return Int32Array.of(hash, ...words)
}

/** What a builder needs from the decoder. */
export interface Parts {
  remember<T>(object: T): T
  value(): unknown
}

export type Builder = (parts: Parts) => object

const byHash = new Map<number, { readonly block: Int32Array; readonly build: Builder }>()

/** Reads a block, and gives the function that reads the values after it. */
export function readShape(input: ByteReader): Builder {
  const known = byHash.get(input.peekBlockHash())
  if (known && input.skipBlock(known.block)) return known.build
  const block = input.block()
  const build = compileBuilder(block)
  if (byHash.size === MAX_SHAPES) byHash.clear()
  byHash.set(block[0] as number, { block, build })
  return build
}

function compileBuilder(block: Int32Array): Builder {
  const text = Buffer.alloc(4 * (block.length - 1))
  for (let at = 1; at < block.length; at++) text.writeInt32LE(block[at] as number, 4 * (at - 1))
  const keys: unknown = JSON.parse(text.toString("latin1"))
  const isSimple = (key: unknown): boolean => typeof key === "string" && SIMPLE_KEY.test(key)
  if (!Array.isArray(keys) || !keys.every(isSimple)) throw malformed()

  // Keys enter the source only as JSON strings, so they cannot be anything but keys.
  const quoted = keys.map((key) => JSON.stringify(key))
  const source = `
    const object = parts.remember({ ${quoted.map((key) => `${key}: undefined`)} })
    ${quoted.map((key) => `object[${key}] = parts.value();`).join("")}
    return object`
  return compileFunction(source, ["parts"], { filename: "actor-core:shape" }) as Builder
}

/** Whether an array has every index and no other key. Listing its keys would be much slower. */
export function isDense(array: readonly unknown[]): boolean {
  if (Object.values(array).length !== array.length) return false
  // The counts also agree if there are as many named properties as holes.
  for (let index = 0; index < array.length; index++) {
    if (array[index] === undefined && !Object.hasOwn(array, index)) return false
  }
  return true
}

/** A shorter array is not worth looking into. */
export const LONG_ARRAY = 16

/**
 * Whether an array looks like a long run of numbers, or of objects with one shape. The codec's own
 * layout is faster than JSON for those. A wrong guess costs only time.
 */
export function isTable(array: readonly unknown[]): boolean {
  if (array.length < LONG_ARRAY) return false
  const first = array[0]
  if (typeof first !== "object" || first === null) return typeof first !== "string"
  if (Array.isArray(first)) return typeof first[0] === "number"
  if (first.constructor !== Object) return true
  const keys = Object.keys(first)
  const isAlike = (row: unknown): boolean =>
    (row as object | undefined)?.constructor === Object && areSame(keys, Object.keys(row as object))
  return keys.length <= MAX_KEYS && isAlike(array[array.length >> 1]) && isAlike(array.at(-1))
}
