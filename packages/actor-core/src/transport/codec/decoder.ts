import { lookUp, shareBuiltIns } from "../../sharing/shared-modules.ts"
import { ByteReader, malformed } from "./byte-reader.ts"
import { readDocument } from "./document-reader.ts"
import { builtInErrors, MAX_DEPTH, MAX_SHAPES_IN_MESSAGE, Tag } from "./format.ts"
import { ObjectTable } from "./object-table.ts"
import { type Builder, type Parts, readShape } from "./shapes.ts"

/**
 * Stands for a message that arrived with a part missing, because a module that it needs would not
 * load. Whoever would have got the message gets `error`.
 */
export class Undeliverable {
  readonly error: unknown
  /** The message, with `undefined` for what is missing. It can still say whom to tell. */
  readonly partial: unknown

  constructor(error: unknown, partial: unknown) {
    this.error = error
    this.partial = partial
  }
}
shareBuiltIns({ Undeliverable })

/** What the decoder needs from the thread that wrote the bytes. */
export interface Sender {
  /** The constant with this number, or an `Undeliverable`. */
  pinned(id: number): unknown
}

const VIEW_TYPE = /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|DataView)$/
type ViewClass = new (buffer: ArrayBufferLike, offset: number, length: number) => object

/** Reads one value in the layout of format.ts. */
export class Decoder implements Parts {
  readonly #in = new ByteReader()
  readonly #objects = new ObjectTable()
  readonly #shapes: Builder[] = []
  #shapeCount = 0
  /** Decodes the bytes of a `Tag.encoded`, which numbers its objects from zero. */
  #inner: Decoder | undefined
  #sender: Sender | undefined
  #extras: readonly unknown[] | undefined
  #failure: { readonly error: unknown } | undefined
  #depth = 0

  /** Never throws: what goes wrong comes back as an `Undeliverable`. */
  decode(
    bytes: Buffer,
    start: number,
    end: number,
    sender: Sender,
    extras?: readonly unknown[],
  ): unknown {
    this.#in.open(bytes, start, end)
    this.#sender = sender
    this.#extras = extras
    this.#depth = this.#shapeCount = 0
    try {
      const value = this.value()
      return this.#failure ? new Undeliverable(this.#failure.error, value) : value
    } catch (error) {
      return new Undeliverable(error, undefined)
    } finally {
      this.#objects.clear()
      this.#sender = this.#extras = this.#failure = undefined
    }
  }

  value(): unknown {
    const tag = this.#in.byte()
    switch (tag) {
      case Tag.latin1:
        return this.#in.latin1()
      case Tag.int32:
        return this.#in.int32()
      case Tag.float64:
        return this.#in.float64()
      case Tag.utf16:
        return this.#in.utf16()
      case Tag.undefined:
        return undefined
      case Tag.null:
        return null
      case Tag.false:
        return false
      case Tag.true:
        return true
    }
    // Each level of the encoder's depth is at most a tagged wrapper and the object inside it.
    if (++this.#depth > 2 * MAX_DEPTH + 2) throw malformed()
    const value =
      tag === Tag.shaped || tag === Tag.sameShape ? this.#shape(tag)(this) : this.#compound(tag)
    this.#depth--
    return value
  }

  #shape(tag: number): Builder {
    if (tag === Tag.sameShape) {
      const position = this.#in.count()
      if (position >= this.#shapeCount) throw malformed()
      return this.#shapes[position] as Builder
    }
    const build = readShape(this.#in)
    if (this.#shapeCount < MAX_SHAPES_IN_MESSAGE) this.#shapes[this.#shapeCount++] = build
    return build
  }

  #compound(tag: number): unknown {
    switch (tag) {
      case Tag.document:
        return readDocument(this.#in, this.#objects, () => this.value())
      case Tag.encoded:
        return this.#encoded()
      case Tag.extraString:
        return this.#extra()
      case Tag.extraBuffer:
        return this.remember(Buffer.from(this.#extra() as ArrayBuffer))
      case Tag.object:
        return this.#members(this.remember({}))
      case Tag.array:
        return this.#values(this.remember([]))
      case Tag.sparseArray:
        return this.#members(this.remember(withLength(this.#in.count())))
      case Tag.repeat:
        return this.#objects.at(this.#number())
      case Tag.constant:
        return this.#unwrap(this.#sender?.pinned(this.#number()))
      case Tag.bigint:
        return BigInt(this.#string())
      case Tag.map:
        return this.#map()
      case Tag.set:
        return this.#set()
      case Tag.date:
        return this.remember(new Date(this.#number()))
      case Tag.regexp:
        return this.remember(new RegExp(this.#string(), this.#string()))
      case Tag.boxed:
        return this.remember(Object(this.value()))
      case Tag.arrayBuffer:
        return this.remember(this.#in.raw())
      case Tag.buffer:
        return this.remember(Buffer.from(this.#in.raw()))
      case Tag.extra:
        return this.remember(this.#extra())
      case Tag.view:
        return this.#builtFromParts(() => this.#view())
      case Tag.revived:
        return this.#builtFromParts(() => this.#revived())
      case Tag.error:
        return this.#error()
      case Tag.instance:
        return this.#instance()
      case Tag.named:
        return lookUp([this.#string(), this.#string()])
      default:
        throw malformed()
    }
  }

  #string(): string {
    const tag = this.#in.byte()
    if (tag === Tag.latin1) return this.#in.latin1()
    if (tag === Tag.utf16) return this.#in.utf16()
    if (tag === Tag.extraString) return this.#extra() as string
    throw malformed()
  }

  #extra(): unknown {
    const extra = this.#extras?.[this.#number()]
    if (extra === undefined) throw malformed()
    return extra
  }

  #encoded(): unknown {
    const earlierFailure = this.#failure
    this.#failure = undefined
    const constants = this.#values([])
    const extras = this.#values([])
    const length = this.#in.count()
    const start = this.#in.skip(length)
    const isComplete = this.#failure === undefined
    this.#failure = earlierFailure ?? this.#failure
    if (!isComplete) return undefined
    const sender = { pinned: (id: number) => constants[id] }
    this.#inner ??= new Decoder()
    return this.#unwrap(this.#inner.decode(this.#in.bytes, start, start + length, sender, extras))
  }

  #number(): number {
    const value = this.value()
    if (typeof value !== "number") throw malformed()
    return value
  }

  /** Numbers an object before its parts, as the encoder did, so that they can refer back to it. */
  remember<T>(object: T): T {
    return this.#objects.add(object)
  }

  #builtFromParts(build: () => unknown): unknown {
    const position = this.#objects.size
    this.remember(undefined)
    return this.#objects.replace(position, build())
  }

  #members<T extends object>(owner: T): T {
    for (let left = this.#in.count(); left > 0; left--) {
      const key = this.#string()
      const value = this.value()
      if (key === "__proto__") define(owner, key, value, true)
      else assign(owner, key, value)
    }
    return owner
  }

  /** Like members, but past any setter or read-only property that the owner's class has. */
  #definedMembers(owner: object, enumerable: boolean): void {
    for (let left = this.#in.count(); left > 0; left--) {
      define(owner, this.#string(), this.value(), enumerable)
    }
  }

  #values(array: unknown[]): unknown[] {
    for (let left = this.#in.count(); left > 0; left--) array.push(this.value())
    return array
  }

  #map(): Map<unknown, unknown> {
    const map = this.remember(new Map<unknown, unknown>())
    for (let left = this.#in.count(); left > 0; left--) map.set(this.value(), this.value())
    return map
  }

  #set(): Set<unknown> {
    const set = this.remember(new Set<unknown>())
    for (let left = this.#in.count(); left > 0; left--) set.add(this.value())
    return set
  }

  #view(): object {
    const type = this.#string()
    const buffer = this.value()
    if (typeof buffer !== "object" || !(buffer && "byteLength" in buffer)) throw malformed()
    const parts = [buffer as ArrayBuffer, this.#number(), this.#number()] as const
    if (type === "Buffer") return Buffer.from(...parts)
    if (!VIEW_TYPE.test(type)) throw malformed()
    return new (Reflect.get(globalThis, type) as ViewClass)(...parts)
  }

  #error(): object {
    const Class = this.value()
    const error = this.remember(Class === "DOMException" ? new DOMException() : new Error())
    const known = typeof Class === "string" ? builtInErrors[Class] : (Class as Function | undefined)
    if (known) Object.setPrototypeOf(error, known.prototype)
    Reflect.deleteProperty(error, "stack")
    this.#definedMembers(error, false)
    this.#definedMembers(error, true)
    return error
  }

  #instance(): object {
    const Class = this.value() as Function | undefined
    const instance = this.value() as object
    this.#definedMembers(instance, true)
    return Class ? Object.setPrototypeOf(instance, Class.prototype) : instance
  }

  #revived(): unknown {
    const revive = this.value() as ((state: unknown) => unknown) | undefined
    const state = this.value()
    this.#objects.addPostponed()
    try {
      return revive?.(state)
    } catch (error) {
      return this.#unwrap(new Undeliverable(error, undefined))
    }
  }

  /** Notes a missing part and reads on, so that the rest of the message can still be acted on. */
  #unwrap(part: unknown): unknown {
    if (!(part instanceof Undeliverable)) return part
    this.#failure ??= part
    return undefined
  }
}

/** Assignment is faster, but fails for a key such as `constructor` if `Object.prototype` is frozen. */
function assign(owner: object, key: string, value: unknown): void {
  try {
    ;(owner as Record<string, unknown>)[key] = value
  } catch {
    define(owner, key, value, true)
  }
}

function define(owner: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(owner, key, { value, enumerable, writable: true, configurable: true })
}

function withLength(length: number): unknown[] {
  const array: unknown[] = []
  array.length = length
  return array
}
