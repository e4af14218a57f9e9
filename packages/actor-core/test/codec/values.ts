import fc from "fast-check"

const codeUnits = fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) })
const text = fc.oneof(
  fc.string(),
  codeUnits,
  fc.constantFrom("\ud800", "a\udc00b", "ÿ", "Ā", "\0"),
  // Lengths on both sides of each of the codec's thresholds.
  fc
    .tuple(fc.constantFrom(23, 24, 47, 48, 127, 16_383), fc.constantFrom("", "é", "日", "xx"))
    .map(([length, end]) => "x".repeat(length) + end),
)
const key = fc.oneof(text, fc.constantFrom("__proto__", "constructor", "toString", "0", "-0", ""))
const edges = [-0, Number.NaN, Infinity, 2 ** 31, -(2 ** 31), 2 ** 31 - 1, 2 ** 53]
const primitive = fc.oneof(
  fc.constantFrom(undefined, null, true, false, ...edges),
  fc.integer(),
  fc.double(),
  fc.bigInt(),
  text,
)

const views = [Uint8Array, Uint8ClampedArray, Int16Array, Float64Array, BigInt64Array, DataView]
const memory = fc.uint8Array({ minLength: 24, maxLength: 24 }).map((bytes) => bytes.buffer)
const leaf = fc.oneof(
  primitive.filter((value) => value !== undefined && value !== null).map(Object),
  fc.date(),
  fc.constantFrom("a/b", "\n", "(?<n>日)", "").chain((source) => {
    return fc.constantFrom("", "gi", "dsuy").map((flags) => new RegExp(source, flags))
  }),
  memory,
  fc.tuple(fc.constantFrom(...views), memory, fc.nat(2)).map(([View, buffer, length]) => {
    return new View(buffer, 8, length)
  }),
)

const define = (owner, name, value) =>
  Object.defineProperty(owner, name, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  })

export const holes = (length: number) => Object.assign([], { length })

/** Each makes an empty container and gives the way to put a part in it. */
const containers = [
  [() => ({}), define],
  [() => Object.create(null), define],
  [() => [], (list, _, part) => list.push(part)],
  [() => holes(2), (list, name, part) => (list[list.length + (name.length % 3)] = part)],
  [() => [1], (list, name, part) => name === "length" || define(list, name, part)],
  [() => new Map(), (map, name, part) => map.set(name, part).set(part, name)],
  [() => new Set(), (set, _, part) => set.add(part)],
]

/** A graph: containers hold primitives and each other, so cycles and repeats are common. */
export const anyValue = fc
  .tuple(
    fc.array(fc.constantFrom(...containers), { minLength: 1, maxLength: 24, size: "max" }),
    fc.array(leaf, { maxLength: 5 }),
    fc.array(fc.tuple(fc.nat(), key, fc.option(fc.nat(), { freq: 2 }), primitive), {
      maxLength: 60,
      size: "max",
    }),
  )
  .map(([kinds, leaves, links]) => {
    const nodes = [...kinds.map(([make]) => make()), ...leaves]
    for (const [from, name, to, plain] of links) {
      const at = from % kinds.length
      kinds[at][1](nodes[at], name, to === null ? plain : nodes[to % nodes.length])
    }
    return nodes
  })

/** Everything observable about a graph, order and identity included, as a flat list. */
export function flatten(root) {
  const numbers = new Map()
  const refer = (part) => {
    if (Object(part) !== part) return part
    if (!numbers.has(part)) numbers.set(part, numbers.size)
    return { object: numbers.get(part) }
  }
  const rows = [refer(root)]
  for (const node of numbers.keys()) {
    const type = Object.getPrototypeOf(node).constructor.name
    rows.push([type, ...contentsOf(node, type).map(refer)])
  }
  return rows
}

function contentsOf(node, type: string) {
  if (ArrayBuffer.isView(node)) return [node.buffer, node.byteOffset, node.byteLength]
  if (type === "ArrayBuffer") return [...new Uint8Array(node)]
  if (type === "Map" || type === "Set") return [...node.entries()].flat()
  if (type === "RegExp") return [node.source, node.flags]
  if (type !== "Object" && type !== "Array") return [node.valueOf()]
  return Reflect.ownKeys(node).flatMap((name) => [name, node[name]])
}
