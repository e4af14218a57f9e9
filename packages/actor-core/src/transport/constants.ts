// A constant is a value that never changes: shareable data, a function, or shared memory. It is
// sent to a thread once. That thread pins it, which means that it keeps the value in memory, and
// later messages carry only its id. The id is the same in every thread, so the value keeps its
// identity wherever it goes and whichever way it returns.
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

/**
 * A peer pins a constant until this many bytes of other constants have followed its last use. The
 * peer's heap may be small, so it cannot wait for this thread's garbage collector.
 */
const PIN_WINDOW_BYTES = 2 ** 20
/** A constant that has to be sent again gets a window that is this many times as long. */
const WINDOW_GROWTH = 8
/** About what even the smallest pin costs the peer. */
const MIN_PIN_BYTES = 256

interface Identity {
  readonly id: number
  /** Whether the value was made in this thread. */
  readonly isOwn: boolean
}

interface Pin {
  readonly identity: Identity
  readonly window: number
  /** How many bytes of constants the peer had been sent when this one was last used. */
  lastUse: number
}

/** Sends a message to the peer, and gives its size in bytes. */
type Post = (kind: Kind, target: number, payload: unknown) => number

const identities = new WeakMap<object, Identity>()
const values = new Map<number, WeakRef<object>>()
const tables = new Set<SentConstants>()

const collected = new FinalizationRegistry<number>((id) => {
  if (values.get(id)?.deref()) return
  values.delete(id)
  for (const table of tables) table.forget(id)
})

function register(value: object, id: number, isOwn: boolean): Identity {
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
  // A function listed with shareModule() is this thread's own, whichever thread sent its name.
  if (typeof value !== "function" || !sharedNameOf(value)) register(value, id, false)
  return value
}

/** The constants that one peer has pinned for this thread. */
export class SentConstants {
  readonly #post: Post
  readonly #pinned = new Map<number, Pin>()
  /** The window that each constant had when it was last unpinned for lack of use. */
  readonly #expired = new WeakMap<Identity, number>()
  readonly #relayed: number[] = []
  #bytesSent = 0
  #nextExpiry = PIN_WINDOW_BYTES

  constructor(post: Post) {
    this.#post = post
    tables.add(this)
  }

  /** The value's id, after sending its definition if the peer lacks it. */
  idOf(value: object): number {
    const identity = identities.get(value) ?? register(value, nextSerial(), true)
    const pin = this.#pinned.get(identity.id)
    if (pin) pin.lastUse = this.#bytesSent
    else this.#define(value, identity)
    return identity.id
  }

  /** Unpins what has not been used lately. No message to the peer may be half encoded. */
  expire(): void {
    if (this.#bytesSent < this.#nextExpiry) return
    this.#nextExpiry = this.#bytesSent + PIN_WINDOW_BYTES / 4
    for (const { identity, window, lastUse } of this.#pinned.values()) {
      if (this.#bytesSent - lastUse <= window) continue
      this.#expired.set(identity, window)
      this.forget(identity.id)
    }
  }

  forget(id: number): void {
    if (this.#pinned.delete(id)) this.#post("forget", id, undefined)
  }

  dispose(): void {
    tables.delete(this)
    this.#pinned.clear()
  }

  #define(value: object, identity: Identity): void {
    const name = typeof value === "function" ? sharedNameOf(value) : undefined
    if (name) this.#post("load", 0, [...name])
    const size = Math.max(this.#post("define", identity.id, value), MIN_PIN_BYTES)
    const longer = WINDOW_GROWTH * (this.#expired.get(identity) ?? 0)
    const window = Math.max(PIN_WINDOW_BYTES, size, longer)
    this.#bytesSent += size
    this.#pinned.set(identity.id, { identity, window, lastUse: this.#bytesSent })
    if (!identity.isOwn && this.#relayed.push(identity.id) === 1) {
      setTimeout(() => this.#forgetRelayed(), RELAYED_PIN_MS).unref()
    }
  }

  #forgetRelayed(): void {
    for (const id of this.#relayed.splice(0)) this.forget(id)
  }
}
