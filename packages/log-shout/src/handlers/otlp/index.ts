import type { HandlerType } from "../handler-type.ts"
import { addressWithoutSecrets, openOtlp } from "./destination.ts"
import { type OtlpSpec, options } from "./options.ts"
import { resolveOtlp } from "./resolve.ts"

export type OtlpType = HandlerType<typeof options, OtlpSpec>

export const otlp: OtlpType = {
  options,
  resolve(settings, context) {
    const spec = resolveOtlp(settings, context)
    // A collector that is down for a while should not stop the application.
    return spec && { ...spec, overflow: "drop" }
  },
  identify: ({ url }) => url,
  describe: ({ url, compression }) =>
    addressWithoutSecrets(url) + (compression === "gzip" ? " (gzip)" : ""),
  execution: "asynchronous",
  open: (spec, { metrics }) => openOtlp(spec, metrics),
}
