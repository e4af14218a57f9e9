// A thread has one runtime, however many copies of this package it loads: the text it started from,
// the installed package, a bundle's copy. The first to load calls `install`, and the others export
// what it made, so `instanceof` holds across them. build.mjs writes those few lines of each entry.

import { Actor, RemoteError } from "./actor/actor.ts"
import { beginAsMain } from "./actor/hosted-actors.ts"
import { runThread } from "./actor/thread-main.ts"
import { dispatchTable } from "./dispatch-table.ts"
import * as forEffect from "./effect/core.ts"
import { errorClasses } from "./errors.ts"
import * as api from "./index.ts"
import { Port } from "./port/port.ts"
import { reviveEffectData } from "./sharing/effect-data.ts"
import { embedded } from "./sharing/embedded.ts"
import { reviveStream } from "./sharing/moved-streams.ts"
import { reviveSource, reviveText } from "./sharing/sendable-code.ts"
import { reviveClosure } from "./sharing/shareable-fn.ts"
import { shareBuiltIns } from "./sharing/shared-modules.ts"
import type { Texts } from "./thread-init.ts"
import { setDispatchTable } from "./transport/link.ts"

export interface Runtime {
  readonly api: typeof api
  readonly forEffect: typeof forEffect
  readonly runThread: () => void
}

/** The classes and functions of this package that a message may name. Every thread has them. */
const builtIns = {
  ...errorClasses,
  RemoteError,
  reviveActor: Actor.revive,
  revivePort: Port.revive,
  reviveClosure,
  reviveEffectData,
  reviveStream,
  reviveSource,
  reviveText,
}

export function install(texts: Texts): Runtime {
  embedded.texts = texts
  embedded.exports = api
  shareBuiltIns(builtIns)
  setDispatchTable(dispatchTable)
  beginAsMain()
  return { api, forEffect, runThread }
}
