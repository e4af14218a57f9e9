import { DirectSink } from "../../io/caller/direct-sink.ts"
import { Outlet } from "../../io/caller/outlet.ts"
import type { Sink, ThreadState } from "../../io/caller/sink.ts"
import type { Logger } from "../logger.ts"
import { Board, type BoardMemory, type Posting } from "./board.ts"

/** One posting as one thread uses it. */
export interface Wiring {
  readonly revision: number
  readonly posting: Posting | undefined
  /** By handler name. */
  readonly sinks: ReadonlyMap<string, Sink>
  readonly serving: readonly Outlet[]
  readonly retiring: readonly Outlet[]
}

/** Keeps one thread connected to the IO actors of whatever posting is current. */
export class Switchboard implements ThreadState {
  exiting = false
  readonly board: Board
  /** The board's revision, for log calls to read without the cost of an atomic load. */
  readonly revision: Int32Array
  readonly loggers = new Map<string, Logger>()
  /** What memory handlers held when this thread shut them down, by assignment. */
  finalContents = new Map<number, Uint8Array | undefined>()
  /** Called when this thread first sees a posting. */
  onChange: ((wiring: Wiring) => void) | undefined
  /** The sendable function that makes a logger in another thread. */
  reviver: ((state: never) => unknown) | undefined
  #wiring: Wiring = { revision: 0, posting: undefined, sinks: new Map(), serving: [], retiring: [] }

  constructor(memory: BoardMemory) {
    this.board = new Board(memory)
    this.revision = new Int32Array(memory.words, 0, 1)
  }

  get wiring(): Wiring {
    if (this.board.revision.get() !== this.#wiring.revision) this.#rewire()
    return this.#wiring
  }

  /** Makes this thread and the root act on a new posting now, and not at their next log call. */
  announce(): void {
    this.#rewire()
    this.board.revision.notify()
  }

  #rewire(): void {
    const { revision, posting } = this.board.read()
    const connect = (assignments: Posting["serving"] = []) =>
      assignments.map((assignment) => new Outlet(assignment, this.board.memory.statuses, this))
    const serving = connect(posting?.serving)
    const sinkFor = (outlet: Outlet) =>
      posting?.stopped
        ? new DirectSink(outlet, this, this.finalContents.get(outlet.assignment.id))
        : outlet
    const sinks = new Map(serving.map((outlet) => [outlet.spec.name, sinkFor(outlet)]))

    for (const sink of this.#wiring.sinks.values()) if (sink instanceof DirectSink) sink.close()
    this.#wiring = { revision, posting, sinks, serving, retiring: connect(posting?.retiring) }
    this.onChange?.(this.#wiring)
  }
}

/** Every copy of this module in a thread, such as the one behind a logger that was sent, shares it. */
const SWITCHBOARDS = Symbol.for("log-shout switchboards 1")

/** This thread's switchboard for a board. There are several only if a logger comes from afar. */
export function switchboardFor(memory: BoardMemory): Switchboard {
  const global = globalThis as { [SWITCHBOARDS]?: Map<number, Switchboard> }
  const all = global[SWITCHBOARDS] ?? new Map<number, Switchboard>()
  Object.defineProperty(global, SWITCHBOARDS, { value: all, configurable: true })
  const switchboard = all.get(memory.rootThread) ?? new Switchboard(memory)
  all.set(memory.rootThread, switchboard)
  return switchboard
}
