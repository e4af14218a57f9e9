import { IOActorRef } from "../io/io-actor-ref.ts"
import type { IOActorDescriptor } from "../io/shared/descriptor.ts"
import { type ConfigSnapshot, SharedConfigStore, type StoreMemory } from "./config-store.ts"

/** A snapshot, with this thread's refs in place of its descriptors. */
export interface ConnectedSnapshot {
  readonly revision: number
  readonly snapshot: ConfigSnapshot | undefined
  readonly serving: readonly IOActorRef[]
  /** The actors that are retiring, and then those that are serving. */
  readonly all: readonly IOActorRef[]
}

/** Keeps one thread connected to the IO actors of whichever snapshot is current. */
export class Connections {
  readonly store: SharedConfigStore
  /** The store's revision, for log calls to read without the cost of an atomic load. */
  readonly revision: Int32Array
  /** The registry's loggers by name. */
  loggerCache: object | undefined
  /** Called when this thread first sees a snapshot. */
  onChange: ((current: ConnectedSnapshot) => void) | undefined
  /** The sendable function that makes a logger in another thread. */
  reviver: ((state: never) => unknown) | undefined
  readonly #refs = new Map<number, IOActorRef>()
  #current: ConnectedSnapshot = { revision: 0, snapshot: undefined, serving: [], all: [] }

  constructor(memory: StoreMemory) {
    this.store = new SharedConfigStore(memory)
    this.revision = new Int32Array(memory.counters, 0, 1)
  }

  get current(): ConnectedSnapshot {
    if (this.store.revision.get() !== this.#current.revision) this.refresh()
    return this.#current
  }

  /** This thread's one ref to an actor. */
  connect(descriptor: IOActorDescriptor): IOActorRef {
    const ref = this.#refs.get(descriptor.id) ?? new IOActorRef(this.store.memory.table, descriptor)
    this.#refs.set(descriptor.id, ref)
    ref.update(descriptor)
    return ref
  }

  refresh(): void {
    const { revision, snapshot } = this.store.read()
    const connectAll = (descriptors: readonly IOActorDescriptor[] = []) =>
      descriptors.map((descriptor) => this.connect(descriptor))
    const serving = connectAll(snapshot?.serving)
    const all = [...connectAll(snapshot?.retiring), ...serving]
    for (const [id, ref] of this.#refs) {
      if (!serving.includes(ref)) ref.syncWriter.close()
      if (!all.includes(ref)) this.#refs.delete(id)
    }
    this.#current = { revision, snapshot, serving, all }
    this.onChange?.(this.#current)
  }
}

/** Every copy of this module in a thread shares it, such as the one behind a logger that was sent. */
const KEY = Symbol.for("log-shout connections 2")

/** A thread has several only if it is sent a logger from a thread that has a store of its own. */
export function connectionsFor(memory: StoreMemory): Connections {
  if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: new Map() })
  const byRoot = Reflect.get(globalThis, KEY) as Map<number, Connections>
  const connections = byRoot.get(memory.rootThread) ?? new Connections(memory)
  byRoot.set(memory.rootThread, connections)
  return connections
}
