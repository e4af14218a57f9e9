import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { ConfigError } from "../config/error.ts"
import type { Origin } from "../config/finding.ts"
import type { ConfigSource } from "../config/input.ts"
import { loadConfig } from "../config/load.ts"
import type { Plan } from "../runtime/plan.ts"
import { runtime } from "../runtime/this-thread.ts"

/** A configuration that has been checked. Only `Config.layer` makes one. */
interface CheckedConfig {
  /** The absolute path of the file that was read, if one was. */
  readonly file: string | undefined
  /** @internal */
  readonly plan: Plan
  /** @internal Absent if the plan is the one that the process already runs. */
  readonly origin?: Origin
}

/** The first layer: a checked configuration. Building it opens nothing and starts no thread. */
export class Config extends Context.Service<Config, CheckedConfig>()("log-shout/Config") {
  /**
   * Loads the configuration from `source`. Without one, it takes the configuration that the
   * process already runs, or else looks for the file.
   */
  static layer(source?: ConfigSource): Layer.Layer<Config, ConfigError> {
    const load = (): CheckedConfig => {
      const running = source === undefined ? runtime.runningPlan : undefined
      if (running) return { file: undefined, plan: running }
      const { plan, origin } = loadConfig(source)
      return { file: origin.file, plan, origin }
    }
    return Layer.effect(Config, attempt(load))
  }
}

/** @internal Runs `step`. A `ConfigError` that it throws is a failure, and anything else a defect. */
export function attempt<A>(step: () => A): Effect.Effect<A, ConfigError> {
  return Effect.suspend(() => {
    try {
      return Effect.succeed(step())
    } catch (error) {
      return error instanceof ConfigError ? Effect.fail(error) : Effect.die(error)
    }
  })
}
