// A constant is a value that never changes: shareable data, a function, or shared memory. It is
// sent to a thread once, which pins it, and is a number from then on. The number is the same in
// every thread, so the value keeps its identity wherever it goes and whichever way it returns.
import { setTimeout } from "../platform.ts"
import { makeShareable } from "../sharing/shareable.ts"
import { sharedNameOf } from "../sharing/shared-modules.ts"
import { Undeliverable } from "./codec/decoder.ts"
import { nextSerial } from "./memory/arena.ts"
import type { Kind } from "./protocol.ts"

/**
 * How long a peer pins a constant that this thread only passed on. If such pins lasted until
 * collection too, threads that pass a value round would keep it alive for one another for ever.
 */
const RELAYED_PIN_MS = 5000

const identities = new WeakMap<object, { readonly id: number; readonly isOwn: boolean }>()
const values = new Map<number, WeakRef<object>>()
const tables = new Set<SentConstants>()

const collected = new FinalizationRegistry<number>((id) => {
  if (values.get(id)?.deref()) return
  values.delete(id)
  for (const table of tables) table.forget(id)
})

function enrol(value: object, id: number, isOwn: boolean): { id: number; isOwn: boolean } {
  const identity = { id, isOwn }
  identities.set(value, identity)
  values.set(id, new WeakRef(value))
  collected.register(value, id)
  return identity
}

/** What to pin for a definition that has arrived: the value that is already here, if one is. */
export function adoptConstant(id: number, arrived: unknown): unknown {
  const existing = values.get(id)?.deref()
  if (existing || arrived instanceof Undeliverable) return existing ?? arrived
  const value = arrived as object
  try {
    makeShareable(value)
  } catch (failure) {
    // A portable part may have been revived as something that cannot be frozen.
    return new Undeliverable(failure, undefined)
  }
  // A listed function is this thread's own, whoever names it.
  if (typeof value !== "function" || !sharedNameOf(value)) enrol(value, id, false)
  return value
}

/** The constants that one peer has pinned for this thread. */
export class SentConstants {
  readonly #post: (kind: Kind, target: number, payload: unknown) => void
  readonly #pinned = new Set<number>()
  readonly #relayed: number[] = []

  constructor(post: (kind: Kind, target: number, payload: unknown) => void) {
    this.#post = post
    tables.add(this)
  }

  /** The value's number, after sending its definition if the peer lacks it. */
  idOf(value: object): number {
    const { id, isOwn } = identities.get(value) ?? enrol(value, nextSerial(), true)
    if (this.#pinned.has(id)) return id

    const name = typeof value === "function" ? sharedNameOf(value) : undefined
    if (name) this.#post("load", 0, [...name])
    this.#post("define", id, value)
    this.#pinned.add(id)
    if (!isOwn && this.#relayed.push(id) === 1) {
      setTimeout(() => this.#forgetRelayed(), RELAYED_PIN_MS).unref()
    }
    return id
  }

  forget(id: number): void {
    if (this.#pinned.delete(id)) this.#post("forget", id, undefined)
  }

  dispose(): void {
    tables.delete(this)
    this.#pinned.clear()
  }

  #forgetRelayed(): void {
    for (const id of this.#relayed.splice(0)) this.forget(id)
  }
}
