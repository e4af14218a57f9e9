import { createHash } from "node:crypto"
import { shareModule } from "@log-shout/actor-core"
import type { Logger } from "log-shout"

/** Uses an import, so its actor has to load it from this module. */
export class Digest {
  static run(logger: Logger, text: string): string {
    logger.info("Hashing", { length: text.length })
    return createHash("sha256").update(text).digest("hex")
  }
}

shareModule(import.meta.url, { Digest })
