import { ConfigError } from "../../src/config/error.ts"
import { loadConfig } from "../../src/config/load.ts"
import { project } from "../support/child.ts"

/** The example that the manual starts from. */
export const example = `defaultLevel: info
defaultHandlers: [stdout]
extraHandlers:
  app_file_log:
    type: file
    path: ./app.log
loggers:
  app:
    level: debug
    handlers: [stdout, app_file_log]
`

export function planOf(content: string | Uint8Array) {
  return loadConfig({ path: project({ "log.yml": content }).path("log.yml") }).plan
}

export function errorFrom(action: () => unknown): ConfigError {
  try {
    action()
  } catch (error) {
    if (error instanceof ConfigError) return error
    throw error
  }
  throw new Error("The configuration was accepted.")
}

export const problemsOf = (content: string | Uint8Array) =>
  errorFrom(() => planOf(content)).problems

/** The resolved form of one handler, given as the inside of a flow mapping. */
export const handlerOf = (settings: string) =>
  planOf(`defaultHandlers: one\nextraHandlers:\n  one: { ${settings} }\n`).handlers[0]
