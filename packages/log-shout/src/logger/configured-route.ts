import { FanOut } from "../io/fan-out.ts"
import { flushAll } from "../io/io-actor-ref.ts"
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

/** The route of one logger name. It follows the rule that the configuration in force has for it. */
export class ConfiguredRoute implements Route {
  readonly revision: Int32Array
  readonly #connections: Connections
  readonly #name: string
  #seen = 0
  #fanOut = new FanOut([])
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
    this.#fanOut.write(frame, length, severity)
  }

  flush(): Promise<void> {
    return flushAll(this.#connections.current.all)
  }

  carry(logger: LoggerState): ReturnType<Route["carry"]> {
    const { store, reviver } = this.#connections
    const revive = reviver as CarriedLogger["reviver"]
    const state: CarriedLogger = { memory: store.memory, rule: this.#name, logger, reviver: revive }
    return { revive, state }
  }

  #refresh(): FanOut {
    const { revision, snapshot, serving } = this.#connections.current
    if (!snapshot || revision === this.#seen) return this.#fanOut
    const rule = ruleFor(snapshot.plan, this.#name)
    const actors = serving.filter(({ spec }) => rule.handlers.includes(spec.name))
    this.#seen = revision
    this.#fanOut = new FanOut(actors, () => this.#refresh())
    this.#settings = { threshold: rule.level, policy: snapshot.plan }
    return this.#fanOut
  }
}
