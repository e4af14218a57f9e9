// What a spawner passes to a new actor's thread in `workerData`.
import type { Script } from "node:vm"
import { type MessagePort, workerData } from "node:worker_threads"

/**
 * The key in `workerData.actorCore`. Change it, and the key of the global in build.mjs, together
 * with the protocol, so that other versions of this package in the same process keep apart.
 */
export const INIT_KEY = "protocol2"

/** The source texts that the build embeds. Each thread hands them on to the threads it starts. */
export interface Texts {
  /** This whole package. */
  readonly runtime: string
  /** The JavaScript parser and scope analyser, evaluated only by a thread that needs them. */
  readonly analyser: string | SharedArrayBuffer
}

/** What the threads above this one were doing when they spawned. See actor/spawn-loop.ts. */
export interface Ancestry {
  /** The modules whose top level was running. */
  readonly loading: readonly string[]
  /** The path of the program's main module. */
  readonly entry: string | undefined
  /** How many of those threads had loaded the main module again. */
  readonly entryLoads: number
}

export interface TerminalSize {
  readonly columns: number
  readonly rows: number
}

export interface ThreadInit {
  /** The thread's slot in the table of live threads. */
  readonly slot: number
  /** The address of the thread's inbox. */
  readonly inbox: number
  /** The address of the spawner's inbox. */
  readonly parent: number
  /** Carries the messages to and from the spawner that do not fit in an inbox. */
  readonly port: MessagePort
  readonly daemon: boolean
  readonly ancestry: Ancestry
  /** For standard output and standard error, the size of the terminal if it is one. */
  readonly terminals: ReadonlyArray<TerminalSize | undefined>
  readonly texts: Texts
  /** The cache of the runtime's bytecode, which all threads share. */
  readonly bytecode: SharedArrayBuffer
  /** The compiled runtime, which the thread's first lines leave here. */
  script?: Script
}

/** Undefined in the main thread, in a plain `Worker`, and in a thread of another version. */
export const threadInit: ThreadInit | undefined = workerData?.actorCore?.[INIT_KEY]

/** Whether this thread was started for an actor, by any version of this package. */
export const isActorThread: boolean = workerData?.actorCore !== undefined

/** Whether this is an actor's thread in which only Node's preloads have run so far. */
export function isBeforeBootstrap(): boolean {
  return threadInit !== undefined && threadInit.script === undefined
}

/** Keeps a later version with the same protocol from taking this thread's inbox for its own. */
export function hideThreadInit(): void {
  delete workerData.actorCore[INIT_KEY]
}
