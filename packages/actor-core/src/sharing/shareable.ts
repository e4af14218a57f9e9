import { types } from "node:util"
import { ActorError, summarize } from "../errors.ts"
import { knownOptions } from "../warnings.ts"
import { copyGraph, forEachPart } from "./graph.ts"
import { classOf, type Kind, kindOf } from "./kind.ts"
import { formatPath, type Step } from "./path.ts"
import { isPortable, type portable } from "./portable.ts"
import { hasPrivateMembers } from "./private-members.ts"
import { isSendable } from "./sendable-code.ts"

/** `T` made read-only at every depth. Handles and shared memory stay as they are. */
export type DeepReadonly<T> = T extends
  | Function
  | SharedArrayBuffer
  | ArrayBufferView
  | { [portable]: unknown }
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<DeepReadonly<Key>, DeepReadonly<Value>>
    : T extends ReadonlySet<infer Value>
      ? ReadonlySet<DeepReadonly<Value>>
      : T extends Date
        ? Omit<Date, `set${string}`>
        : { readonly [Key in keyof T]: DeepReadonly<T[Key]> }

/** The methods that change an object even when it is frozen. */
const mutators: Partial<Record<Kind, readonly string[]>> = {
  map: ["set", "delete", "clear", "getOrInsert", "getOrInsertComputed"].filter(
    (name) => name in Map.prototype,
  ),
  set: ["add", "delete", "clear"],
  date: Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith("set")),
}

function refuseChange(): never {
  throw new TypeError("Cannot change a shareable object, which is frozen. Change a copy instead.")
}

const warnOfUnknownOptions = knownOptions("makeShareable()", ["copy"])

/** Values known to be shareable. Only roots go in: weak sets slow down with millions of members. */
const proven = new WeakSet<object>()

/**
 * Freezes `value` and everything it reaches, so that actors can share it. It arrives frozen, and
 * sending it to the same thread again costs O(1) and gives the same object.
 *
 * @param options.copy Freeze a deep copy and leave `value` as it is. Default: `false`.
 * @throws ActorError with the path of a part that cannot be frozen. Nothing is frozen then.
 */
export function makeShareable<T>(value: T, options?: { readonly copy?: boolean }): DeepReadonly<T> {
  warnOfUnknownOptions(options)
  if (!needsFreezing(value)) return value as DeepReadonly<T>
  const copy = options?.copy === true
  const { parents, flaw } = traverse(value, (node, kind) => flawOf(node, kind, copy))
  if (flaw) {
    throw new ActorError(
      "ERR_ACTOR_NOT_SHAREABLE",
      `Cannot freeze ${formatPath("value", pathTo(flaw.node, parents))}: ${flaw.reason}`,
    )
  }
  const copies = copy ? copyGraph(parents.keys(), (part) => part !== refuseChange) : undefined
  for (const node of copies?.values() ?? parents.keys()) freeze(node)
  const root = copies?.get(value) ?? value
  proven.add(root)
  return root as DeepReadonly<T>
}

/** Another name for {@link makeShareable}, for programs that use no actors. */
export function deepFreeze<T>(value: T, options?: { readonly copy?: boolean }): DeepReadonly<T> {
  return makeShareable(value, options)
}

/** Whether nothing that `value` reaches can change, handles and shared memory aside. */
export function isShareable(value: unknown): boolean {
  if (!needsFreezing(value)) return true
  const { parents, flaw } = traverse(value, (node) => whyMutable(knownMutablePart(node) ?? node))
  if (!flaw) {
    proven.add(value)
    return true
  }
  const mutablePart = knownMutablePart(flaw.node) ?? flaw.node
  for (let at = parents.get(flaw.node); at; at = parents.get(at)) mutableParts.set(at, mutablePart)
  return false
}

/**
 * For a frozen object that is not shareable, a mutable part that it reaches. The encoder checks the
 * frozen objects of a message one by one, and without this each would search its whole subtree again.
 */
const mutableParts = new WeakMap<object, object>()

function knownMutablePart(frozen: object): object | undefined {
  const part = mutableParts.get(frozen)
  return needsFreezing(part) && whyMutable(part) ? part : undefined
}

function whyMutable(node: object): string | undefined {
  const kind = kindOf(node)
  return isFrozen(node, kind) ? flawOf(node, kind, false) : "it is not frozen."
}

/** Like {@link isShareable}, but only from what is already known, in constant time. */
export function isProvenShareable(value: object): boolean {
  return proven.has(value)
}

function needsFreezing(value: unknown): value is object {
  if (typeof value === "function") return value !== refuseChange && !isSendable(value)
  if (typeof value !== "object" || value === null) return false
  if (proven.has(value) || isPortable(value)) return false
  return !types.isSharedArrayBuffer(ArrayBuffer.isView(value) ? value.buffer : value)
}

interface Traversal {
  /** Every node found, with the node that holds it. */
  readonly parents: Map<object, object | undefined>
  readonly flaw?: { readonly node: object; readonly reason: string }
}

/** Walks breadth first, with the map as the queue, so that a deep value cannot overflow the stack. */
function traverse(
  root: object,
  check: (node: object, kind: Kind) => string | undefined,
): Traversal {
  const parents = new Map<object, object | undefined>([[root, undefined]])
  for (const node of parents.keys()) {
    const kind = kindOf(node)
    const reason = check(node, kind)
    if (reason) return { parents, flaw: { node, reason } }
    forEachPart(node, kind, (part) => {
      if (needsFreezing(part) && !parents.has(part)) parents.set(part, node)
    })
  }
  return { parents }
}

function pathTo(node: object, parents: Traversal["parents"]): Step[] {
  const steps: Step[] = []
  for (let child = node, parent = parents.get(node); parent; parent = parents.get(child)) {
    let found: Step | undefined
    forEachPart(parent, kindOf(parent), (part, step) => {
      if (part === child) found ??= step
    })
    steps.push(found as Step)
    child = parent
  }
  return steps.reverse()
}

/** Why freezing `node`, or a copy of it, would not stop it from changing. */
function flawOf(node: object, kind: Kind, copy: boolean): string | undefined {
  if (typeof node === "function") {
    return "a plain function can change what it closes over. Use shareableFn() or shareModule()."
  }
  if (kind === "view" || kind === "buffer") {
    return "JavaScript cannot freeze bytes. Keep them in a SharedArrayBuffer, or send a copy."
  }
  const Class = classOf(node)
  const hidesState =
    kind === "opaque" || (copy && "~effect/Redacted" in node) || (Class && hasPrivateMembers(Class))
  if (hidesState || types.isProxy(node) || types.isModuleNamespaceObject(node)) {
    return `it is ${summarize(node)}, whose state is out of reach. Use plain data in its place.`
  }
  if (!copy && !Object.isExtensible(node) && !isGuarded(node, kind)) {
    return "it was frozen or sealed with its mutators still working. Pass { copy: true }."
  }
  for (const key of Reflect.ownKeys(node)) {
    const isData = "value" in (Object.getOwnPropertyDescriptor(node, key) as PropertyDescriptor)
    if (isData || (kind === "error" && key === "stack")) continue
    return `its ${String(key)} is a getter or setter, which can change. Store a value instead.`
  }
  return undefined
}

function isGuarded(node: object, kind: Kind): boolean {
  return mutators[kind]?.every((name) => Reflect.get(node, name) === refuseChange) ?? true
}

function isFrozen(node: object, kind: Kind): boolean {
  return Object.isFrozen(node) && isGuarded(node, kind)
}

function freeze(node: object): void {
  for (const name of mutators[kindOf(node)] ?? []) {
    Object.defineProperty(node, name, { value: refuseChange })
  }
  Object.freeze(node)
}
