import type { HandlerType } from "../handler-type.ts"
import { data, required } from "../option.ts"
import { filePath } from "../path-option.ts"
import { Checkpoint } from "./checkpoint.ts"
import type { Handler } from "./define-handler.ts"
import { openUserModule } from "./destination.ts"
import { describeModule, identifyModule, type ModuleSpec, moduleSpec } from "./module.ts"

const options = {
  /** A path relative to the configuration file, a file URL, or a package name. */
  module: required(filePath()),
  /** The argument for the module's `defineHandler` function. It must be JSON data. */
  options: data(),
}

export type CustomType = HandlerType<typeof options, ModuleSpec>

export const custom: CustomType = {
  options,
  resolve: moduleSpec,
  identify: identifyModule,
  describe: describeModule,
  execution: "supervised",
  prepare: () => Checkpoint.memory(),
  open: (spec, context) =>
    openUserModule(spec, context, async (factory) => toHandler(await factory?.(spec.options))),
}

/** Returns the handler that a factory made, or else what is wrong with its result. */
function toHandler(made: unknown): Handler | string {
  const result: Record<string, unknown> = Object(made)
  if (typeof result.write !== "function") {
    return "gives no handler. It needs: export default defineHandler(() => ({ write(records) {} }))"
  }
  const isStream = typeof result.on === "function" && "writable" in result
  if (isStream && !(result.writableObjectMode ?? Object(result._writableState).objectMode)) {
    return "gives a stream that takes text, but a custom handler gets records. Use type: transport."
  }
  return made as Handler
}
