import { Checkpoint } from "../custom/checkpoint.ts"
import { openUserModule } from "../custom/destination.ts"
import { describeModule, identifyModule, type ModuleSpec, moduleSpec } from "../custom/module.ts"
import type { HandlerType } from "../handler-type.ts"
import { data, required } from "../option.ts"
import { filePath } from "../path-option.ts"
import { imitatePinoThread, pinoConfigMessage } from "./pino-thread.ts"
import { isTransportStream, StreamHandler } from "./stream-handler.ts"

const options = {
  /** A pino transport: a package name, a path relative to the configuration file, or a file URL. */
  module: required(filePath()),
  /** The transport's own options, as in `pino.transport({ options })`. They must be JSON data. */
  options: data(),
}

export type TransportType = HandlerType<typeof options, ModuleSpec>

/** Runs a pino transport as a custom handler whose `write` feeds the transport's stream. */
export const transport: TransportType = {
  options,
  resolve: (settings, context) => ({ ...moduleSpec(settings, context), format: "json" }),
  identify: identifyModule,
  describe: describeModule,
  execution: "supervised",
  prepare: () => Checkpoint.memory(),
  open(spec, context) {
    imitatePinoThread(spec.options)
    return openUserModule(spec, context, async (build) => {
      // Transports add to their options, and what an actor is started with is frozen.
      const stream = await build?.(structuredClone(spec.options))
      if (!isTransportStream(stream)) {
        return "is no pino transport. Its default export must be a function that gives a writable stream. For a module that uses defineHandler, use type: custom."
      }
      stream.emit("message", pinoConfigMessage())
      return new StreamHandler(stream)
    })
  },
}
