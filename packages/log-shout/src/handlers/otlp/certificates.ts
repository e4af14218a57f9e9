import { readFileSync } from "node:fs"
import type { SecureContextOptions } from "node:tls"
import type { OtlpSpec } from "./options.ts"

/** A handler's TLS files. They are read again for each request, because certificates are renewed. */
export class Certificates {
  readonly #spec: OtlpSpec
  readonly #system: string[] | undefined
  #latest: SecureContextOptions | undefined

  constructor(spec: OtlpSpec) {
    this.#spec = spec
    this.#system = spec.usesSystemCa ? withSystemCertificates() : undefined
    try {
      this.current()
    } catch {
      // The first request tries again, and reports the failure.
    }
  }

  /** Throws only if the files have never been read. The process may lose the right to read them. */
  current(): SecureContextOptions {
    const { certificate, clientCertificate, clientKey } = this.#spec
    const read = (path: string | undefined) => (path === undefined ? undefined : readFileSync(path))
    try {
      const ca = read(certificate) ?? this.#system
      this.#latest = { ca, cert: read(clientCertificate), key: read(clientKey) }
    } catch (error) {
      if (!this.#latest) throw error
    }
    return this.#latest
  }
}

/** The certificates that `--use-system-ca` trusts. Undefined where Node lacks that flag. */
function withSystemCertificates(): string[] | undefined {
  const { getCACertificates } = process.getBuiltinModule("node:tls") as {
    getCACertificates?(store: string): string[]
  }
  if (!getCACertificates) return undefined
  return [...new Set([...getCACertificates("default"), ...getCACertificates("system")])]
}
