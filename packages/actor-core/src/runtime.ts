// A thread has one runtime, however many copies of this package it loads: the text it started from,
// the installed package, a bundle's copy. The first to load calls `install`, and the others export
// what it made, so `instanceof` holds across them. build.mjs writes those few lines of each entry.
import { beginAsMain } from "./actor/hosted-actors.ts"
import { runThread } from "./actor/thread-main.ts"
import * as forEffect from "./effect/core.ts"
import * as api from "./index.ts"
import { embedded, type Texts } from "./sharing/embedded.ts"

export interface Runtime {
  readonly api: typeof api
  readonly forEffect: typeof forEffect
  readonly runThread: () => void
}

export function install(texts: Texts): Runtime {
  embedded.texts = texts
  embedded.exports = api
  beginAsMain()
  return { api, forEffect, runThread }
}
