import { availableParallelism } from "node:os"
import { type ThreadOptions, threadOptionNames } from "../../actor/worker.ts"
import {
  checkCount,
  checkDuration,
  checkOptions,
  invalidArgument,
  summarize,
} from "../../errors.ts"
import { checkLimits, type WaitOptions } from "../../port/wait.ts"

/** Options of {@link Pool}. */
export interface PoolOptions extends ThreadOptions {
  /** The most threads. They start as they are needed. Default: the number of CPUs, or `minSize`. */
  readonly size?: number | undefined
  /** How many threads start at once and stay. Default: 0. */
  readonly minSize?: number | undefined
  /**
   * Milliseconds after which an idle thread above `minSize` ends. A thread that hosts a light actor
   * is not idle. Default: never.
   */
  readonly idleTimeout?: number | undefined
  /** A thread is replaced after this many tasks, once they have ended. Default: no limit. */
  readonly maxTasksPerThread?: number | undefined
  /** How many asynchronous tasks one thread runs at once, up to 65,536. Default: 1. */
  readonly concurrency?: number | undefined
  /** How many tasks may wait for a thread before `run` rejects. Default: no limit. */
  readonly maxQueue?: number | undefined
}

/** Options of a pool's `run` and `map`. For `map`, they apply to each task. */
export interface TaskOptions extends WaitOptions {
  /** Move the arguments, as `send` does with this option. Default: `false`. */
  readonly move?: boolean | undefined
  /** Move the result back from the thread. Default: `false`. */
  readonly moveResult?: boolean | undefined
  /** A task starts before any task of a lower priority that has not started. Default: 0. */
  readonly priority?: number | undefined
}

/** @internal */
export interface RunOptions extends TaskOptions {
  readonly args?: readonly unknown[] | undefined
}

/**
 * A pool's options, checked and with their defaults.
 * @internal
 */
export interface Settings {
  readonly size: number
  readonly minSize: number
  readonly idleTimeout: number
  readonly maxTasksPerThread: number
  readonly concurrency: number
  readonly maxQueue: number
  readonly thread: ThreadOptions
}

const MAX_CONCURRENCY = 2 ** 16

/** @internal */
export const poolOptionNames: readonly string[] = [
  "size",
  "minSize",
  "idleTimeout",
  "maxTasksPerThread",
  "concurrency",
  "maxQueue",
  ...threadOptionNames,
]
/** @internal */
export const taskOptionNames: readonly string[] = [
  "signal",
  "timeout",
  "move",
  "moveResult",
  "priority",
]

/** @internal */
export function settingsOf(options: PoolOptions): Settings {
  checkOptions(options, "{ size: 4 }")
  const minSize = checkCount("minSize", options.minSize ?? 0, 0)
  if (minSize === Infinity) throw invalidArgument("minSize must be finite, not Infinity.")
  const size = checkCount("size", options.size ?? Math.max(availableParallelism(), minSize), 1)
  if (minSize > size) {
    throw invalidArgument(
      `minSize is ${minSize}, which is more than size. Raise size from ${size}.`,
    )
  }
  const { resourceLimits, execArgv, env, preloads } = options
  return {
    size,
    minSize,
    idleTimeout: checkDuration("idleTimeout", options.idleTimeout ?? Infinity),
    maxTasksPerThread: checkCount("maxTasksPerThread", options.maxTasksPerThread ?? Infinity, 1),
    concurrency: Math.min(checkCount("concurrency", options.concurrency ?? 1, 1), MAX_CONCURRENCY),
    maxQueue: checkCount("maxQueue", options.maxQueue ?? Infinity, 0),
    thread: { resourceLimits, execArgv, env, preloads },
  }
}

/**
 * Throws for a bad option, and throws the signal's reason if it has already aborted.
 * @internal
 */
export function checkTaskOptions(options: RunOptions): void {
  const { args, priority } = options
  if (args !== undefined && !Array.isArray(args)) {
    throw invalidArgument(`args must be an array of arguments, not ${summarize(args)}.`)
  }
  if (priority !== undefined && (typeof priority !== "number" || Number.isNaN(priority))) {
    throw invalidArgument(`priority must be a number, not ${summarize(priority)}.`)
  }
  checkLimits(options)
}
