import { destinationOf } from "../handlers/spec.ts"
import { finish, throwIfFailed } from "../io/drain.ts"
import type { Sink } from "../io/sink.ts"
import { severities } from "../record/levels.ts"
import { defaultPolicy } from "../record/policy.ts"
import type { StoreMemory } from "../runtime/config-store.ts"
import type { Connections } from "../runtime/connections.ts"
import { ruleFor } from "../runtime/plan.ts"
import type { LoggerState, Route, RouteSettings } from "./route.ts"

/** What crosses to another thread in place of a logger. */
export interface CarriedLogger {
  readonly memory: StoreMemory
  /** The name whose rule the logger follows. */
  readonly rule: string
  readonly logger: LoggerState
  readonly reviver: (state: never) => unknown
}

/** The route of one logger name: it puts each record on every handler that the name's rule lists. */
export class ConfiguredRoute implements Route {
  readonly revision: Int32Array
  readonly #connections: Connections
  readonly #name: string
  #seen = 0
  #sinks: readonly Sink[] = []
  #hasSyncSink = false
  #settings: RouteSettings = { threshold: "off", policy: defaultPolicy }

  constructor(connections: Connections, name: string) {
    this.revision = connections.revision
    this.#connections = connections
    this.#name = name
  }

  settings(): RouteSettings {
    if (this.revision[0] !== this.#seen) this.#refresh()
    return this.#settings
  }

  write(frame: Uint8Array, length: number, severity: number): void {
    if (this.revision[0] !== this.#seen) this.#refresh()
    const sinks = this.#sinks
    for (let i = 0; i < sinks.length; i++) {
      const sink = sinks[i] as Sink
      if (severity >= sink.least && !sink.put(frame, length)) {
        this.#reroute(frame, length, severity, sinks.slice(0, i))
        break
      }
    }
    const isUrgent = severity === severities.fatal || this.#connections.exiting
    if (isUrgent || this.#hasSyncSink) this.#confirm(severity, isUrgent)
  }

  async flush(): Promise<void> {
    const { retiring, serving } = this.#connections.wiring
    const drains = [...retiring, ...serving].map((actor) => actor.flush())
    await finish(drains)
    throwIfFailed(drains)
  }

  carry(logger: LoggerState): ReturnType<Route["carry"]> {
    const { store, reviver } = this.#connections
    const revive = reviver as CarriedLogger["reviver"]
    const state: CarriedLogger = { memory: store.memory, rule: this.#name, logger, reviver: revive }
    return { revive, state }
  }

  /**
   * A handler was replaced in the middle of this call. The record goes to the new handlers, except
   * those that continue one which already has it.
   */
  #reroute(frame: Uint8Array, length: number, severity: number, passed: Sink[]): void {
    const served = passed.filter((sink) => severity >= sink.least)
    for (let isSettled = false; !isSettled; ) {
      this.#refresh()
      isSettled = true
      for (const sink of unserved(this.#sinks, served)) {
        if (severity < sink.least) continue
        if (!sink.put(frame, length)) {
          // A channel closes only after a new posting, unless its actor has broken down.
          isSettled = this.#connections.wiring.revision === this.#seen
          if (!isSettled) break
          sink.drop()
        }
        served.push(sink)
      }
    }
  }

  #confirm(severity: number, isUrgent: boolean): void {
    for (const sink of this.#sinks) {
      if (severity >= sink.least && (isUrgent || sink.spec.sync)) sink.confirm()
    }
  }

  #refresh(): void {
    const { revision, posting, sinks } = this.#connections.wiring
    this.#seen = revision
    if (!posting) return
    const rule = ruleFor(posting.plan, this.#name)
    this.#sinks = [...new Set(rule.handlers)].flatMap((name) => sinks.get(name) ?? [])
    this.#hasSyncSink = this.#sinks.some((sink) => sink.spec.sync)
    this.#settings = { threshold: rule.level, policy: posting.plan }
  }
}

/** A sink continues a served one if it has its name, or has taken its destination from it. */
function unserved(sinks: readonly Sink[], served: readonly Sink[]): Sink[] {
  const names = new Set(sinks.map(({ spec }) => spec.name))
  return sinks.filter(
    ({ spec }) =>
      !served.some(({ spec: old }) =>
        names.has(old.name) ? old.name === spec.name : destinationOf(old) === destinationOf(spec),
      ),
  )
}
