import { MovedError, summarize } from "../../errors.ts"
import { effectFormOf } from "../../sharing/effect-data.ts"
import { entriesOf } from "../../sharing/graph.ts"
import {
  classOf,
  inheritsMembers,
  isEnvironment,
  isPlain,
  type Kind,
  kindOf,
} from "../../sharing/kind.ts"
import { isMoved } from "../../sharing/move.ts"
import { halvesOf, reviveStream } from "../../sharing/moved-streams.ts"
import type { Step } from "../../sharing/path.ts"
import { isPortable, type PortableForm, portable } from "../../sharing/portable.ts"
import { hasPrivateMembers } from "../../sharing/private-members.ts"
import { formOf, isSendable } from "../../sharing/sendable-code.ts"
import { isShareable } from "../../sharing/shareable.ts"
import { sharedNameOf } from "../../sharing/shared-modules.ts"
import { Attachments } from "./attachments.ts"
import { ByteWriter } from "./byte-writer.ts"
import { type DocumentHost, DocumentWriter } from "./document-writer.ts"
import { Encoded } from "./encoded.ts"
import { partsOfError } from "./error-parts.ts"
import { LARGE_VALUE, MAX_DEPTH, MAX_SHAPES_IN_MESSAGE, Tag } from "./format.ts"
import { BestEffort, Refusal } from "./refusal.ts"
import { Seen } from "./seen.ts"
import { blockOf, isDense, isTable, LONG_ARRAY } from "./shapes.ts"

/** What the encoder needs from the thread that it writes for. */
export interface Recipient {
  /** Whether it is this very thread, where a handle can stay as it is. */
  readonly isLocal: boolean
  /** Sees to it that the recipient has this unchanging value, and gives its number there. */
  constant(value: object): number
}

/** The recipient of an idle encoder. The last real one may hold the handles of its message. */
const NOBODY: Recipient = { isLocal: true, constant: () => -1 }

/** `define` writes out in full a value that `copy` would refer to as a constant. */
export type Mode = "copy" | "move" | "define"

/** An object with no known shape begins a document if it has more keys, or follows more objects. */
const FEW = 6

/** Writes one value in the layout of format.ts. It throws a `Refusal` for what cannot cross. */
export class Encoder implements DocumentHost {
  readonly out = new ByteWriter()
  attachments: Attachments | undefined
  readonly seen = new Seen()
  /** How much of the last message was irregular data, which was written as documents. */
  documentBytes = 0
  readonly #shapes: Int32Array[] = []
  /** The objects whose `revive` state is being written. The receiver cannot refer to them yet. */
  readonly #unfinished: object[] = []
  #shapeCount = 0
  #documents: DocumentWriter | undefined
  #recipient = NOBODY
  #mode: Mode = "copy"
  #bestEffort = false
  #depth = 0

  /** Leaves the first `reserved` bytes of `out` for a header. */
  encode(value: unknown, recipient: Recipient, mode: Mode, reserved: number): void {
    this.out.length = reserved
    this.#recipient = recipient
    this.#mode = mode
    this.#bestEffort = false
    this.#depth = this.#shapeCount = this.documentBytes = 0
    if (mode === "define") this.#definition(value as object)
    else this.#value(value)
  }

  /** Lets go of the last message, whether or not it was finished. */
  clear(): void {
    this.out.reset()
    this.seen.truncate(0)
    this.attachments = undefined
    this.#recipient = NOBODY
  }

  isPlainData(value: object): boolean {
    return (
      isPlain(value) &&
      !isPortable(value) &&
      (this.#mode === "define" || Object.isExtensible(value))
    )
  }

  writePatch(value: unknown, depth: number): void {
    const before = this.#depth
    this.#depth = depth
    this.#value(value)
    this.#depth = before
  }

  #value(value: unknown): void {
    const { out } = this
    if (typeof value === "string") this.#string(value)
    else if (typeof value === "number") out.number(value)
    else if (typeof value === "boolean") out.tag(value ? Tag.true : Tag.false)
    else if (value === undefined) out.tag(Tag.undefined)
    else if (value === null) out.tag(Tag.null)
    else if (typeof value === "object") this.#object(value)
    else if (typeof value === "bigint") this.#tagged(Tag.bigint, String(value))
    else if (typeof value === "function") this.#function(value)
    else throw new Refusal(`the symbol ${String(value)}`, "Send a string in its place.")
  }

  #string(text: string): void {
    if (text.length < LARGE_VALUE) return this.out.string(text)
    this.out.addExternal(text.length)
    this.#tagged(Tag.extraString, this.#attach().clone(text))
  }

  #tagged(tag: number, ...parts: unknown[]): void {
    this.out.tag(tag)
    for (const part of parts) this.#value(part)
  }

  #function(fn: Function): void {
    if (isPortable(fn)) this.#object(fn)
    else if (isSendable(fn)) this.#constant(fn)
    else
      throw new Refusal(summarize(fn), "Make it with shareableFn(), or list it in shareModule().")
  }

  #constant(value: object): void {
    const id = this.#recipient.constant(value)
    this.out.tag(Tag.constant)
    this.out.number(id)
  }

  /** A constant crosses whole or not at all, so one that must get through may need copying. */
  #tryConstant(value: object): boolean {
    try {
      this.#constant(value)
      return true
    } catch (failure) {
      if (this.#bestEffort) return false
      throw failure
    }
  }

  #definition(value: object): void {
    const name = typeof value === "function" ? sharedNameOf(value) : undefined
    const form = formOf(value)
    if (name) this.#tagged(Tag.named, ...name)
    else if (!form && kindOf(value) !== "shared memory") this.#object(value)
    else {
      this.seen.visit(value)
      if (form) this.#revived(value, form)
      else this.#tagged(Tag.extra, this.#attach().clone(value))
    }
  }

  #object(value: object): void {
    const isArray = Array.isArray(value)
    const isOrdinary = isPlain(value)
    if (!isOrdinary && value instanceof Encoded) return this.#encoded(value)
    const kind = isArray ? "array" : isOrdinary ? "object" : kindOf(value)
    const isHandle = isPortable(value)
    const isConstant = isHandle ? this.#recipient.isLocal : this.#isConstant(value, kind)
    if (isConstant && this.#tryConstant(value)) return
    if (!isOrdinary && value instanceof BestEffort) return this.#salvage(value)
    const position = this.seen.visit(value)
    if (position >= 0) return this.#repeat(value, position)

    if (++this.#depth > MAX_DEPTH) {
      const what = `nested more than ${MAX_DEPTH} levels deep`
      throw new Refusal(what, "Flatten it, into an array for example.", "ERR_ACTOR_LIMIT")
    }
    if (isHandle) this.#revived(value, value[portable]())
    else if (!isOrdinary || this.#mode === "move") this.#copy(value, kind)
    else if (isArray) this.#array(value)
    else this.#plain(value)
    this.#depth--
  }

  #isConstant(value: object, kind: Kind): boolean {
    if (kind === "shared memory") return true
    return !Object.isExtensible(value) && this.#mode !== "define" && isShareable(value)
  }

  #repeat(value: object, position: number): void {
    if (!this.#unfinished.includes(value)) return this.#tagged(Tag.repeat, position)
    throw new Refusal(
      "a value that is rebuilt from its parts, and is one of them",
      "Break the cycle.",
    )
  }

  #copy(value: object, kind: Kind): void {
    if (isMoved(value)) throw new MovedError()
    if (kind === "opaque") return this.#opaque(value)
    if (kind !== "error" && !Buffer.isBuffer(value) && inheritsMembers(value)) {
      const Class = classOf(value)
      const form = effectFormOf(value)
      if (form) return this.#revived(value, form)
      if (Class && isSendable(Class)) this.#instance(value, kind, Class)
      else if (this.#bestEffort) this.#builtIn(value, kind)
      else return this.#opaque(value)
    } else this.#builtIn(value, kind)
    if (this.#mode === "move" && !(kind === "view" && isShareable(value))) {
      this.#attach().moved.push(value)
    }
  }

  /** Writes one of the platform's objects, and refuses any other. */
  #opaque(value: object): void {
    if (isEnvironment(value)) return this.#plain(value)
    const isMove = this.#mode === "move"
    const halves = isMove ? halvesOf(value) : undefined
    if (halves) this.#tagged(Tag.revived, reviveStream, this.#attach().moveStream(halves))
    else this.#tagged(Tag.extra, this.#attach().foreign(value, isMove))
  }

  #instance(value: object, kind: Kind, Class: Function): void {
    if (hasPrivateMembers(Class) && !this.#bestEffort) {
      throw new Refusal(
        `${summarize(value)}, whose #private members cannot be copied`,
        "Make them ordinary properties, or build the object inside its actor.",
      )
    }
    this.#tagged(Tag.instance, Class)
    this.#builtIn(value, kind)
    const hasMembersLeft = kind !== "object" && kind !== "array" && kind !== "view"
    this.#members(value, hasMembersLeft ? Object.keys(value) : [])
  }

  #builtIn(value: object, kind: Kind): void {
    switch (kind) {
      case "array":
        return this.#array(value as unknown[])
      case "map":
      case "set":
        return this.#collection(value, kind)
      case "date":
        return this.#tagged(Tag.date, Date.prototype.getTime.call(value))
      case "regexp":
        return this.#tagged(Tag.regexp, (value as RegExp).source, (value as RegExp).flags)
      case "boxed":
        return this.#tagged(Tag.boxed, value.valueOf())
      case "error":
        return this.#error(value)
      case "buffer":
        return this.#arrayBuffer(value as ArrayBuffer)
      case "view":
        return this.#view(value as Uint8Array)
      default:
        return this.#plain(value)
    }
  }

  #plain(value: object): void {
    const keys = Object.keys(value)
    const block = blockOf(keys)
    if (block) {
      this.#shape(block)
      for (let index = 0; index < keys.length; index++) this.#member(value, keys[index] as string)
      return
    }
    const isIrregular = keys.length > FEW || (keys.length > 0 && this.seen.size > FEW)
    if (isIrregular && this.#tryDocument(value)) return
    this.out.tag(Tag.object)
    this.#members(value, keys)
  }

  #shape(block: Int32Array): void {
    const { out } = this
    for (let position = 0; position < this.#shapeCount; position++) {
      if (this.#shapes[position] !== block) continue
      out.tag(Tag.sameShape)
      return out.count(position)
    }
    out.tag(Tag.shaped)
    out.block(block)
    if (this.#shapeCount < MAX_SHAPES_IN_MESSAGE) this.#shapes[this.#shapeCount++] = block
  }

  /** A document neither gives up what it moves nor replaces a part that fails. */
  #tryDocument(root: object): boolean {
    if (this.#mode === "move" || this.#bestEffort) return false
    if (!this.isPlainData(root) || !DocumentWriter.accepts(root)) return false
    this.#documents ??= new DocumentWriter(this)
    const start = this.out.length
    this.#documents.write(root, this.#depth)
    this.documentBytes += this.out.length - start
    return true
  }

  #encoded({ text, constants, extras, isMoved }: Encoded): void {
    const mode = this.#mode
    this.out.tag(Tag.encoded)
    try {
      this.#mode = "copy"
      this.#values(constants)
      if (isMoved) this.#mode = "move"
      this.#values(extras)
    } finally {
      this.#mode = mode
    }
    this.out.rawLatin1(text)
  }

  #values(values: readonly unknown[]): void {
    this.out.count(values.length)
    for (let index = 0; index < values.length; index++) this.#value(values[index])
  }

  #members(owner: object, keys: readonly string[]): void {
    this.out.count(keys.length)
    for (const key of keys) {
      this.out.string(key)
      this.#member(owner, key)
    }
  }

  #member(owner: object, key: string | number, step: Step = key): void {
    const length = this.out.length
    const seen = this.seen.size
    const depth = this.#depth
    const shapeCount = this.#shapeCount
    try {
      this.#value((owner as Record<string, unknown>)[key])
    } catch (failure) {
      if (failure instanceof Refusal) failure.within(step)
      if (!this.#bestEffort) throw failure
      this.out.length = length
      this.seen.truncate(seen)
      this.#depth = depth
      this.#shapeCount = shapeCount
      this.out.string(failure instanceof Refusal ? failure.placeholder : `[${summarize(failure)}]`)
    }
  }

  #salvage(marked: BestEffort): void {
    const before = this.#bestEffort
    this.#bestEffort = true
    this.#member(marked, "value")
    this.#bestEffort = before
  }

  #array(array: unknown[]): void {
    const { length } = array
    const dense = isDense(array)
    if (dense && length >= LONG_ARRAY && !isTable(array) && this.#tryDocument(array)) return
    this.out.tag(dense ? Tag.array : Tag.sparseArray)
    this.out.count(length)
    if (dense) for (let index = 0; index < length; index++) this.#member(array, index)
    else this.#members(array, Object.keys(array))
  }

  #collection(collection: object, kind: "map" | "set"): void {
    const entries = [...entriesOf(collection, kind)]
    this.out.tag(Tag[kind])
    this.out.count(entries.length)
    entries.forEach((entry, index) => {
      if (kind === "map") this.#member(entry, 0, { of: "keys", index })
      this.#member(entry, 1, { of: "values", index })
    })
  }

  #error(error: object): void {
    const { Class, hidden } = partsOfError(error)
    this.#tagged(Tag.error, Class)
    this.#members(error, hidden)
    this.#members(error, Object.keys(error))
  }

  #arrayBuffer(buffer: ArrayBuffer): void {
    if (isDetached(buffer)) {
      throw new Refusal("a detached buffer", "Its bytes were transferred; send a copy made before.")
    }
    if (this.#mode === "move") return this.#tagged(Tag.extra, this.#attach().transfer(buffer))
    if (buffer.resizable) return this.#tagged(Tag.extra, this.#attach().clone(buffer))
    this.#bytes(new Uint8Array(buffer), Tag.arrayBuffer, Tag.extra)
  }

  #bytes(bytes: Uint8Array, tag: number, tagIfLarge: number): void {
    if (bytes.length >= LARGE_VALUE) {
      this.out.addExternal(bytes.length)
      return this.#tagged(tagIfLarge, this.#attach().copy(bytes))
    }
    this.out.tag(tag)
    this.out.raw(bytes)
  }

  #view(view: Uint8Array): void {
    const { buffer, byteOffset, byteLength } = view
    const isBuffer = Buffer.isBuffer(view as unknown)
    // A small Buffer is a slice of a pool, whose other bytes belong to other people.
    if (isBuffer && byteLength < buffer.byteLength && kindOf(buffer) === "buffer") {
      return this.#bytes(view, Tag.buffer, Tag.extraBuffer)
    }
    const type = isBuffer ? "Buffer" : view[Symbol.toStringTag]
    this.#tagged(Tag.view, type, buffer, byteOffset, view.length ?? byteLength)
  }

  #revived(value: object, { revive, state, depart }: PortableForm): void {
    if (depart) this.#attach().departures.push(depart)
    // The state is always copied. It is never moved, and never becomes part of a constant.
    const mode = this.#mode
    this.#mode = "copy"
    this.#unfinished.push(value)
    try {
      this.#tagged(Tag.revived, revive, state)
    } finally {
      this.#unfinished.pop()
      this.#mode = mode
    }
  }

  #attach(): Attachments {
    return (this.attachments ??= new Attachments())
  }
}

/** Node 20 has no `detached` property, but no view can be made of such a buffer. */
function isDetached(buffer: ArrayBuffer): boolean {
  try {
    return buffer.byteLength === 0 && new Uint8Array(buffer).length > 0
  } catch {
    return true
  }
}
