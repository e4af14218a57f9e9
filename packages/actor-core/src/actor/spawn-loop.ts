// An actor loads a shared module by running its top level. If that spawns an actor that loads the
// same module, threads multiply until the machine runs out of memory. This file refuses such spawns.
// It also finds the spawns that a preload makes, which would multiply in the same way.
import { realpathSync } from "node:fs"
import { Module } from "node:module"
import { join } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { ActorError } from "../errors.ts"
import type { Site } from "../sharing/call-site.ts"
import { preloadSpecifiers } from "../sharing/node-flags.ts"
import { hasListed, modulesLoading, sharedNameOf } from "../sharing/shared-modules.ts"
import { type Ancestry, isBeforeBootstrap, threadInit } from "../thread-init.ts"

/** A spawn after a top-level `await` looks like deliberate recursion, so only its depth is limited. */
const MAX_ENTRY_LOADS = 24

const inherited = threadInit?.ancestry
let preloadFiles: Array<string | undefined> | undefined

/** @throws ActorError if `body` belongs to a module that is only now being loaded for an actor. */
export function checkNotLoading(body: Function): void {
  const module = inherited && sharedNameOf(body)?.[0]
  if (module && modulesLoading().includes(module)) throw runaway(module)
}

/** @throws ActorError if a new thread would only repeat what this one is doing. */
export function ancestryOfChild(): Ancestry {
  if (!inherited) return { loading: [], entry: process.argv[1], entryLoads: 0 }
  const loading = modulesLoading()
  const repeated = loading.find((module) => inherited.loading.includes(module))
  if (repeated) throw runaway(repeated)

  const entry = urlOf(inherited.entry)
  const entryLoads = inherited.entryLoads + (hasListed(entry) ? 1 : 0)
  if (entryLoads > MAX_ENTRY_LOADS) throw runaway(entry)
  return { loading: [...inherited.loading, ...loading], entry: inherited.entry, entryLoads }
}

/**
 * Whether a preload, running again in an actor's thread, is spawning. The new thread must then skip
 * the preloads, or it would spawn another, and so on for ever.
 */
export function isSpawnedByPreload(site: Site): boolean {
  if (!inherited) return false
  return (
    isBeforeBootstrap() || (preloadFiles ??= preloadSpecifiers().map(pathOf)).includes(site.file)
  )
}

function pathOf(specifier: string): string | undefined {
  try {
    const path = specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier
    return Module.createRequire(join(process.cwd(), "index.js")).resolve(path)
  } catch {
    return undefined
  }
}

function urlOf(path = ""): string {
  try {
    return pathToFileURL(realpathSync(path)).href
  } catch {
    return ""
  }
}

function runaway(module: string): ActorError {
  return new ActorError(
    "ERR_ACTOR_LOAD",
    `${module} spawns actors that load it again, which would never stop. Put its top-level work ` +
      "under `if (Actor.isMain)`, or move what it shares to a module of its own. A bundle is " +
      "one module, so keep a shared module out of it.",
  )
}
