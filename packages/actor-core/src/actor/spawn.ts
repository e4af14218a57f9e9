import { basename } from "node:path"
import { checkOptions, checkSignal, invalidArgument, summarize } from "../errors.ts"
import { Port } from "../port/port.ts"
import { callSite, type Site } from "../sharing/call-site.ts"
import { fileOf, sendableBody } from "../sharing/sendable-code.ts"
import { here } from "../transport/link.ts"
import { nextActorId } from "../transport/memory/arena.ts"
import { countActors } from "../transport/memory/thread-table.ts"
import { Actor } from "./actor.ts"
import type { Self } from "./self.ts"
import { ancestryOfChild, checkNotLoading } from "./spawn-loop.ts"
import { trackActor } from "./spawner.ts"
import { Thread, type ThreadOptions } from "./thread.ts"

/** What an actor runs: a function that uses no outer variable, or one listed in `shareModule`. */
export type Body<Args extends unknown[] = [], Value = unknown, Message = unknown> = (
  self: Self<Message>,
  ...args: Args
) => Value

/** The options that every kind of actor takes. */
export interface ActorOptions {
  /** Shown in errors and when the handle is inspected. */
  readonly name?: string | undefined
  /** Let the process end while this actor is running. Default: `false`. */
  readonly daemon?: boolean | undefined
  /** Kills the actor, with the signal's reason as the cause. */
  readonly signal?: AbortSignal | undefined
}

/** Options of {@link spawn}, besides `args`. */
export interface SpawnOptions extends ActorOptions, ThreadOptions {}

/** The options parameter, in which `args` is required exactly when the body needs some. */
export type SpawnArguments<Args extends unknown[], Options = SpawnOptions> = [] extends Args
  ? [options?: Options & { readonly args?: Readonly<Args> }]
  : [options: Options & { readonly args: Readonly<Args> }]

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
  return spawnAt(callSite(spawn), body, options) as Actor<Awaited<Value>, Message>
}

/** @internal */
export interface Launch extends SpawnOptions {
  readonly args?: readonly unknown[] | undefined
  /** Whether the arguments are moved, and not copied. */
  readonly movesArgs?: boolean | undefined
}

/**
 * An actor that is part of a pattern: it is not in `Actor.count`, and may stand in for another.
 * @internal
 */
export interface SpawnInternals {
  readonly publicHandle?: Actor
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
  const code = checkLaunch(body, () => site, options)
  const ancestry = ancestryOfChild()
  const thread = new Thread()
  let actor: Actor
  try {
    actor = launch(thread, site, code, options, internals)
    thread.start(options, options.daemon === true, ancestry)
  } catch (failure) {
    thread.discard(failure)
    throw failure
  }
  const { exitState } = actor
  thread.whenGone((cause) => exitState.settle({ status: "aborted", cause }))
  exitState.force = (reason, grace) => void exitState.onEnd(thread.terminate(reason, grace))
  trackActor(actor, options.signal)
  return { actor, thread }
}

/**
 * Checks what can be checked before anything is started, and gives the body in sendable form.
 * @internal
 */
export function checkLaunch(body: Function, locate: () => Site, options: Launch): Function {
  checkOptions(options, "{ args: [1, 2] }")
  const { args, name } = options
  if (args !== undefined && !Array.isArray(args)) {
    throw invalidArgument(`args must be an array of arguments, not ${summarize(args)}.`)
  }
  if (name !== undefined && typeof name !== "string") {
    throw invalidArgument(`An actor's name must be a string, not ${summarize(name)}.`)
  }
  checkSignal(options.signal)
  const code = sendableBody(body, locate)
  checkNotLoading(code)
  return code
}

/**
 * Puts a new actor on `thread`. If the arguments cannot cross, the thread never hears of it.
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
  link.post("start", actor.exitState.key, { body, args, file }, { root: "", admit, move })
  return actor
}
