import { addCallerStack } from "../caller-stack.ts"
import { ActorError, invalidArgument, summarize } from "../errors.ts"
import { catchUp } from "../transport/scheduler.ts"
import { knownOptions } from "../warnings.ts"
import {
  type Attempt,
  PENDING,
  until,
  type Waiters,
  type WaitOptions,
  waitOptionNames,
} from "./wait.ts"

/** A port or an actor, in the form that `select` waits on. */
export interface Source {
  readonly waiters: Waiters
  readonly attempt: Attempt<unknown>
  /** Whether it is ready and its value is still on the way. No later source may win meanwhile. */
  readonly isImminent?: () => boolean
  /** Called when the wait is over, however it ended. */
  readonly done?: () => void
}

const warnOfUnknownOptions = knownOptions("select()", waitOptionNames)

declare const gives: unique symbol

/** What `select` can wait on: a port that you own, an actor, or `self`. */
export abstract class Selectable<Value = unknown> {
  /** Only a type: it lets `select` infer its result. */
  declare readonly [gives]: Value
  /** @internal */
  abstract source(): Source
}

/** What `select` gives: the source that was ready, and its message or value. */
export type Selected<S> = S extends Selectable<infer Value> ? { source: S; value: Value } : never

/**
 * Waits for the first of `sources` that is ready, from the left. A port is ready when it has a
 * message, and an actor when it has ended. The others lose nothing.
 *
 * Rejects with `ClosedError` for a closed and empty port, and `RemoteError` for an aborted actor.
 */
export function select<const Sources extends readonly Selectable[]>(
  sources: Sources,
  options?: WaitOptions,
): Promise<Selected<Sources[number]>> {
  warnOfUnknownOptions(options)
  return selectWith(sources, (selected) => selected, options)
}

/**
 * Like {@link select}, but calls `accept` synchronously when the message is taken. An Effect fiber
 * may be interrupted before a promise's callback runs, and would otherwise lose that message.
 * @internal
 */
export async function selectWith<const Sources extends readonly Selectable[], Result>(
  sources: Sources,
  accept: (selected: Selected<Sources[number]>) => Result,
  options?: WaitOptions,
): Promise<Result> {
  const list = checkSources(sources)
  const opened: Source[] = []
  let isTaken = false
  const attempt = (): Result | typeof PENDING => {
    // `accept` may run code that causes another attempt before this one has returned.
    if (isTaken) return PENDING
    for (const [index, { attempt, isImminent }] of opened.entries()) {
      const value = attempt()
      isTaken = value !== PENDING
      if (isTaken) return accept({ source: list[index], value } as never)
      if (isImminent?.()) break
    }
    return PENDING
  }
  try {
    for (const source of list) opened.push(source.source())
    catchUp()
    const waiters = opened.map((source) => source.waiters)
    return await until("select", attempt, waiters, options)
  } catch (failure) {
    const isAbort = failure instanceof ActorError && failure._tag === "RemoteError"
    throw isAbort ? addCallerStack(failure, selectWith) : failure
  } finally {
    for (const source of opened) source.done?.()
  }
}

function checkSources(sources: readonly Selectable[]): Selectable[] {
  if (!Array.isArray(sources) || sources.length === 0) {
    throw invalidArgument("select needs an array with at least one port or actor to wait on.")
  }
  for (const [index, source] of sources.entries()) {
    if (source instanceof Selectable) continue
    throw invalidArgument(
      `select waits on ports and actors; item ${index} is ${summarize(source)}.`,
    )
  }
  return [...sources]
}
