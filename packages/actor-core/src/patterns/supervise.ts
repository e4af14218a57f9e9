// `supervise` returns the handle of a supervisor actor, which runs the body in a child thread. The
// supervisor has its own thread, so restarts go on while the spawner is busy. It forwards each
// message to the child and keeps it until the child has received it, so that the messages that were
// unread at a crash can be sent to the next child.

import type { Actor, Body, Self } from "../actor/actor.ts"
import type { ActorContext } from "../actor/actor-context.ts"
import type { Outcome } from "../actor/exit-state.ts"
import { checkLaunch, type Launch, spawnAt, spawnThread } from "../actor/spawn.ts"
import { type SpawnArguments, type SpawnOptions, spawnOptionNames } from "../actor/spawn-options.ts"
import { checkCount, checkDuration, checkOptions, invalidArgument, summarize } from "../errors.ts"
import { now } from "../platform.ts"
import { currentOwner } from "../port/owner.ts"
import { Port } from "../port/port.ts"
import { watchLimits } from "../port/wait.ts"
import { callSite, type Site } from "../sharing/call-site.ts"
import { shareBuiltIns } from "../sharing/shared-modules.ts"
import { Undeliverable } from "../transport/codec/decoder.ts"
import { BestEffort } from "../transport/codec/refusal.ts"
import { Queue } from "../transport/queue.ts"
import { knownOptions } from "../warnings.ts"

/** What `report` gets before each restart. */
export interface RestartNotice {
  readonly actor: Actor
  /** How many restarts there have been, this one included. */
  readonly restarts: number
  /** Why the body aborted, or `undefined` if it returned. */
  readonly cause: unknown
}

/** Options of {@link supervise}, besides `args`. */
export interface SuperviseOptions extends SpawnOptions {
  /** `transient` restarts after an abort, `permanent` after any end. Default: `transient`. */
  readonly restart?: "transient" | "permanent" | undefined
  /** With more restarts than this in `within` ms, the handle aborts. Default: 10. */
  readonly maxRestarts?: number | undefined
  /** The milliseconds over which `maxRestarts` is counted. Default: 5000. */
  readonly within?: number | undefined
  /**
   * Milliseconds to wait before a restart. The wait doubles from `initial` up to `max`. It goes back
   * to `initial` once the body has received two messages or run for `max`. Default: from 10 to 1000.
   */
  readonly backoff?: number | { readonly initial?: number; readonly max?: number } | undefined
  /** A port that is told of each restart. */
  readonly report?: Port<RestartNotice> | undefined
}

interface Policy {
  readonly isPermanent: boolean
  readonly maxRestarts: number
  readonly within: number
  readonly initial: number
  readonly max: number
  readonly report: Port<RestartNotice> | undefined
}

/** How to start the child, each time. */
interface ChildSpec {
  readonly site: Site
  readonly body: Function
  readonly options: Launch
}

/** @internal */
export const superviseOptionNames: readonly string[] = [
  ...spawnOptionNames,
  "restart",
  "maxRestarts",
  "within",
  "backoff",
  "report",
]
const warnOfUnknownOptions = knownOptions("supervise()", superviseOptionNames)
const warnOfBackoffOptions = knownOptions("supervise()'s backoff", ["initial", "max"])

/**
 * Like `spawn`, but the body is started again, with the same arguments, when it aborts. The handle
 * and its unread messages survive a restart. Past `maxRestarts` it aborts with the last cause.
 *
 * @throws IsolationError if an inline body uses an outer variable.
 * @throws ActorError if an option has a bad value, or an argument cannot cross.
 */
export function supervise<Args extends unknown[], Value, Message = unknown>(
  body: Body<Args, Value, Message>,
  ...[options]: SpawnArguments<Args, SuperviseOptions>
): Actor<Awaited<Value>, Message> {
  warnOfUnknownOptions(options)
  return superviseAt(callSite(supervise), body, options) as Actor<Awaited<Value>, Message>
}

/** @internal */
export function superviseAt(
  site: Site,
  body: Function,
  given: SuperviseOptions & Launch = {},
): Actor {
  checkOptions(given, "{ maxRestarts: 3 }")
  const { args, name, daemon, signal, resourceLimits, execArgv, env, preloads } = given
  const child: ChildSpec = {
    site,
    body: checkLaunch(body, () => site, given),
    options: { args, name, daemon, resourceLimits, execArgv, env, preloads },
  }
  const launch = { args: [child, policyOf(given)], name, daemon, signal, execArgv, env, preloads }
  return spawnAt(site, supervisor, launch)
}

function policyOf(options: SuperviseOptions): Policy {
  const { restart = "transient", backoff = {}, report } = options
  if (restart !== "transient" && restart !== "permanent") {
    throw invalidArgument(`restart must be "transient" or "permanent", not ${summarize(restart)}.`)
  }
  if (report !== undefined && !(report instanceof Port)) {
    throw invalidArgument(`report must be a Port, not ${summarize(report)}.`)
  }
  warnOfBackoffOptions(backoff)
  const { initial = 10, max = Math.max(initial, 1000) } =
    typeof backoff === "object" ? backoff : { initial: backoff, max: backoff }
  return {
    isPermanent: restart === "permanent",
    maxRestarts: checkCount("maxRestarts", options.maxRestarts ?? 10, 0),
    within: checkDuration("within", options.within ?? 5000),
    initial: checkDuration("backoff", initial),
    max: checkDuration("backoff", max),
    report,
  }
}

async function supervisor(self: Self, child: ChildSpec, policy: Policy): Promise<unknown> {
  const relay = new Relay(self)
  let recent: number[] = []
  let wait = policy.initial
  for (let restarts = 1; ; restarts++) {
    const started = now()
    const { outcome, taken } = await relay.runChild(child)
    const ended = now()
    recent = [...recent.filter((time) => ended - time < policy.within), ended]

    const isDone = outcome.status === "exited" && (!policy.isPermanent || relay.isDrained)
    if (isDone || recent.length > policy.maxRestarts || self.signal.aborted)
      return resultOf(outcome)

    const cause = outcome.status === "aborted" ? new BestEffort(outcome.cause) : undefined
    policy.report?.notify({ actor: self.actor, restarts, cause })
    if (taken > 1 || ended - started > policy.max) wait = policy.initial
    await pause(wait, self.signal)
    self.signal.throwIfAborted()
    wait = Math.min(2 * wait, policy.max)
  }
}
shareBuiltIns({ supervisor })

/** Resolves after `ms`, which may be longer than Node's timers allow, or when `signal` aborts. */
function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const unwatch = watchLimits("backoff", { timeout: ms, signal }, () => resolve(unwatch()))
  })
}

function resultOf(outcome: Outcome): unknown {
  if (outcome.status === "aborted") throw outcome.cause
  if (outcome.value instanceof Undeliverable) throw outcome.value.error
  return outcome.value
}

/** A copy of the child's mailbox. Only the supervisor sends to the child, so positions agree. */
class Relay {
  readonly #self: Self
  readonly #unread = new Queue<unknown>()
  #child: Actor | undefined
  #taken = 0

  constructor(self: Self) {
    this.#self = self
    self.mailbox().divert(this)
    const context = currentOwner() as ActorContext
    context.onKill = (reason, grace) => void this.#child?.kill({ reason, grace })
  }

  get length(): number {
    return this.#unread.length
  }

  push(message: unknown): void {
    this.#unread.push(message)
    this.#forward(message)
  }

  /** Whether the body has closed its mailbox and read all of it, which leaves nothing to restart for. */
  get isDrained(): boolean {
    return this.#self.closed && this.#unread.length === 0
  }

  async runChild({ site, body, options }: ChildSpec): Promise<{ outcome: Outcome; taken: number }> {
    const { actor, thread } = spawnThread(site, body, options, { publicHandle: this.#self.actor })
    this.#child = actor
    this.#taken = 0
    thread.onMessageTaken = (position) => {
      if (actor !== this.#child) return
      this.#unread.remove(position)
      this.#taken++
    }
    for (const message of this.#unread.toArray()) this.#forward(message)
    actor.exitState.observe(1)
    const outcome = await new Promise<Outcome>((resolve) => actor.exitState.onEnd(resolve))
    this.#child = undefined
    return { outcome, taken: this.#taken }
  }

  #forward(message: unknown): void {
    const link = this.#child?.exitState.host
    const port = this.#self.actor.defaultPort.state.cell.id
    try {
      link?.post("deliver", port, message)
    } catch (failure) {
      // Something that can only be moved, such as a stream, cannot also be kept for a restart.
      link?.post("deliver", port, new Undeliverable(failure, undefined))
    }
  }
}
