import { randomBytes, scryptSync } from "node:crypto"
import { type Self, shareModule } from "@log-shout/actor-core"
import { getLogger } from "log-shout"

/** Takes tens of milliseconds of CPU, so it runs as a pool's task. */
export function hashPassword(_: Self, password: string): string {
  const salt = randomBytes(16).toString("hex")
  const hash = scryptSync(password, salt, 32).toString("hex")
  getLogger("passwords").info("Hashed a password")
  return `${salt}:${hash}`
}

shareModule(import.meta.url, { hashPassword })
