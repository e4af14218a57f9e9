import { IOActorRef } from "../io/io-actor-ref.ts"
import type { Sink, ThreadState } from "../io/sink.ts"
import { SyncWriter } from "../io/sync-writer.ts"
import { type ConfigSnapshot, SharedConfigStore, type StoreMemory } from "./config-store.ts"

/** One posting as one thread uses it. */
export interface Wiring {
  readonly revision: number
  readonly posting: ConfigSnapshot | undefined
  /** By handler name. */
  readonly sinks: ReadonlyMap<string, Sink>
  readonly serving: readonly IOActorRef[]
  readonly retiring: readonly IOActorRef[]
}

/** Keeps one thread connected to the IO actors of whatever posting is current. */
export class Connections implements ThreadState {
  exiting = false
  readonly store: SharedConfigStore
  /** The store's revision, for log calls to read without the cost of an atomic load. */
  readonly revision: Int32Array
  readonly loggers = new Map<string, object>()
  /** What memory handlers held when this thread shut them down, by assignment. */
  finalContents = new Map<number, Uint8Array | undefined>()
  /** Called when this thread first sees a posting. */
  onChange: ((wiring: Wiring) => void) | undefined
  /** The sendable function that makes a logger in another thread. */
  reviver: ((state: never) => unknown) | undefined
  #wiring: Wiring = { revision: 0, posting: undefined, sinks: new Map(), serving: [], retiring: [] }

  constructor(memory: StoreMemory) {
    this.store = new SharedConfigStore(memory)
    this.revision = new Int32Array(memory.words, 0, 1)
  }

  get wiring(): Wiring {
    if (this.store.revision.get() !== this.#wiring.revision) this.#rewire()
    return this.#wiring
  }

  /** Makes this thread and the root act on a new posting now, and not at their next log call. */
  announce(): void {
    this.#rewire()
    this.store.revision.notify()
  }

  #rewire(): void {
    const { revision, posting } = this.store.read()
    const connect = (assignments: ConfigSnapshot["serving"] = []) =>
      assignments.map((assignment) => new IOActorRef(assignment, this.store.memory.statuses, this))
    const serving = connect(posting?.serving)
    const sinkFor = (outlet: IOActorRef) =>
      posting?.stopped
        ? new SyncWriter(outlet, this, this.finalContents.get(outlet.assignment.id))
        : outlet
    const sinks = new Map(serving.map((outlet) => [outlet.spec.name, sinkFor(outlet)]))

    for (const sink of this.#wiring.sinks.values()) if (sink instanceof SyncWriter) sink.close()
    this.#wiring = { revision, posting, sinks, serving, retiring: connect(posting?.retiring) }
    this.onChange?.(this.#wiring)
  }
}

/** Every copy of this module in a thread, such as the one behind a logger that was sent, shares it. */
const SWITCHBOARDS = Symbol.for("log-shout switchboards 1")

/** This thread's connections for a store. There are several only if a logger comes from afar. */
export function connectionsFor(memory: StoreMemory): Connections {
  const global = globalThis as { [SWITCHBOARDS]?: Map<number, Connections> }
  const all = global[SWITCHBOARDS] ?? new Map<number, Connections>()
  Object.defineProperty(global, SWITCHBOARDS, { value: all, configurable: true })
  const connections = all.get(memory.rootThread) ?? new Connections(memory)
  all.set(memory.rootThread, connections)
  return connections
}
