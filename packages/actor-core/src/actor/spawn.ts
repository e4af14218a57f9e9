import { basename } from "node:path"
import { captureContext } from "../context.ts"
import { checkOptions, checkSignal, invalidArgument, summarize } from "../errors.ts"
import { Port } from "../port/port.ts"
import { callSite, type Site } from "../sharing/call-site.ts"
import { fileOf, sendableBody } from "../sharing/sendable-code.ts"
import { here } from "../transport/link.ts"
import { nextActorId } from "../transport/memory/arena.ts"
import { countActors } from "../transport/memory/thread-table.ts"
import { knownOptions } from "../warnings.ts"
import { Actor, type Body } from "./actor.ts"
import { ancestryOfChild, checkNotLoading, isSpawnedByPreload } from "./spawn-loop.ts"
import { type SpawnArguments, type SpawnOptions, spawnOptionNames } from "./spawn-options.ts"
import { trackActor } from "./spawner.ts"
import { Thread } from "./thread.ts"

const warnOfUnknownOptions = knownOptions("spawn()", spawnOptionNames)

/**
 * Runs `body(self, ...args)` on a thread of its own. The arguments are copied now, as a message is.
 *
 * @throws IsolationError if an inline body uses an outer variable.
 * @throws ActorError if an argument cannot cross, or no thread can be started.
 */
export function spawn<Args extends unknown[], Value, Message = unknown>(
  body: Body<Args, Value, Message>,
  ...[options]: SpawnArguments<Args>
): Actor<Awaited<Value>, Message> {
  return spawnFrom(spawn, body, options) as Actor<Awaited<Value>, Message>
}

/**
 * `spawn` on behalf of the code that called `callee`.
 * @internal
 */
export function spawnFrom(callee: Function, body: Function, options?: SpawnOptions): Actor {
  warnOfUnknownOptions(options)
  return spawnAt(callSite(callee), body, options)
}

/** @internal */
export interface Launch extends SpawnOptions {
  readonly args?: readonly unknown[] | undefined
  /** Whether the arguments are moved, and not copied. */
  readonly movesArgs?: boolean | undefined
}

/**
 * Marks an actor that a pool or a supervisor spawns for itself. It is not in `Actor.count`.
 * @internal
 */
export interface SpawnInternals {
  /** The handle that the body sees as its own, and whose default port it receives from. */
  readonly publicHandle?: Actor
  /** Whether the body runs with the caller's context variables. Default: `true`. */
  readonly inheritsContext?: boolean
}

/** @internal */
export function spawnAt(site: Site, body: Function, options: Launch = {}): Actor {
  return spawnThread(site, body, options).actor
}

/** @internal */
export function spawnThread(
  site: Site,
  body: Function,
  options: Launch,
  internals?: SpawnInternals,
): { actor: Actor; thread: Thread } {
  const code = checkLaunch(body, site, options)
  const ancestry = ancestryOfChild()
  const thread = new Thread()
  let actor: Actor
  try {
    actor = launch(thread, site, code, options, internals)
    const threadOptions = isSpawnedByPreload(site) ? { ...options, preloads: false } : options
    thread.start(threadOptions, options.daemon === true, ancestry)
  } catch (failure) {
    thread.discard(failure)
    throw failure
  }
  const { exitState } = actor
  // If the thread ends without having sent an outcome, this is what rejects a pending `join`.
  thread.whenGone((cause) => exitState.settle({ status: "aborted", cause }))
  exitState.force = (reason, grace) => void exitState.onEnd(thread.terminate(reason, grace))
  trackActor(actor, options.signal)
  return { actor, thread }
}

/**
 * Checks what can be checked before anything is started, and gives the body in sendable form.
 * @internal
 */
export function checkLaunch(body: Function, site: Site | (() => Site), options: Launch): Function {
  checkOptions(options, "{ args: [1, 2] }")
  const { args, name } = options
  if (args !== undefined && !Array.isArray(args)) {
    throw invalidArgument(`args must be an array of arguments, not ${summarize(args)}.`)
  }
  if (name !== undefined && typeof name !== "string") {
    throw invalidArgument(`An actor's name must be a string, not ${summarize(name)}.`)
  }
  checkSignal(options.signal)
  const code = sendableBody(body, site)
  checkNotLoading(code)
  return code
}

/**
 * Puts a new actor on `thread`. If the arguments cannot be sent, nothing reaches the thread.
 * @internal
 */
export function launch(
  thread: Thread,
  site: Site,
  body: Function,
  { name, args = [], movesArgs: move = false }: Launch,
  internals?: SpawnInternals,
): Actor {
  const { link } = thread
  const identity = { id: nextActorId(), name, place: `${basename(site.file)}:${site.line}` }
  const actor = new Actor(identity, Port.forActor(link), here)
  const isCounted = internals === undefined
  const admit = (): void => {
    if (isCounted) countActors(thread.slot, 1)
    link.post("open", 0, {
      actor,
      main: Actor.main,
      publicHandle: internals?.publicHandle,
      isCounted,
    })
  }
  const file = fileOf(body) ?? site.file
  const context = internals?.inheritsContext === false ? undefined : captureContext()
  link.post("start", actor.exitState.key, { body, args, file, context }, { root: "", admit, move })
  return actor
}
