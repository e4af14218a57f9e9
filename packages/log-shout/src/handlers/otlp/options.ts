import { choice, duration, map, text } from "../option.ts"
import { filePath } from "../path-option.ts"

export const options = {
  /**
   * The collector's address. Default: `OTEL_EXPORTER_OTLP_ENDPOINT`, else
   * `http://localhost:4318/v1/logs`.
   */
  url: text<string | URL>("an http or https address", {
    pattern: /^[Hh][Tt][Tt][Pp][Ss]?:\/\//,
    isValid: (url) => URL.canParse(url),
  }),
  /** Headers for each request, in addition to those in `OTEL_EXPORTER_OTLP_HEADERS`. */
  headers: map(text("text", {})),
  /** The resource's `service.name`. Default: `OTEL_SERVICE_NAME`. */
  serviceName: text("a name"),
  /** How long one request may take. Default: `OTEL_EXPORTER_OTLP_TIMEOUT`, else `10s`. */
  timeout: duration(),
  /** How requests are compressed. Default: `OTEL_EXPORTER_OTLP_COMPRESSION`, else `none`. */
  compression: choice(["gzip", "none"]),
  /** A PEM file with the certificates to trust. Default: `OTEL_EXPORTER_OTLP_CERTIFICATE`. */
  certificate: filePath(),
  /** A PEM file with the certificate to present. Default: `OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE`. */
  clientCertificate: filePath(),
  /** A PEM file with that certificate's private key. Default: `OTEL_EXPORTER_OTLP_CLIENT_KEY`. */
  clientKey: filePath(),
}

export interface OtlpSpec {
  /** The whole address to post to. */
  readonly url: string
  readonly headers: Readonly<Record<string, string>>
  /** The resource's attributes, including `service.name`. */
  readonly resource: Readonly<Record<string, string>>
  /** Milliseconds that one request may take. */
  readonly timeout: number
  readonly compression: "gzip" | "none"
  /** These three are absolute paths. The private key itself never enters shared memory. */
  readonly certificate?: string
  readonly clientCertificate?: string
  readonly clientKey?: string
  /** Whether the process was started with `--use-system-ca`. */
  readonly usesSystemCa: boolean
}
