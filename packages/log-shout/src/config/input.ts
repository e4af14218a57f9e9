import type { InputOf } from "../handlers/option.ts"
import type { settings } from "./schema/settings.ts"

export type { HandlerConfiguration } from "../handlers/handler-types.ts"

/** Where a configuration comes from. With neither key, log-shout looks for the file. */
export type ConfigSource =
  | {
      /** A YAML file, relative to the working directory. */
      readonly path?: string | URL | undefined
      readonly config?: undefined
    }
  | {
      /** What the file would hold. */
      readonly config: Configuration
      readonly path?: undefined
    }

/** The contents of `log_shout.yml`, as an object. */
export interface Configuration extends InputOf<typeof settings> {}
