// Turns an actor's thread options into a Node `Worker`.
import { type ResourceLimits, Worker, type WorkerOptions } from "node:worker_threads"
import { ActorError, summarize } from "../errors.ts"
import { nodeFlags, PRELOAD_FLAG } from "../sharing/node-flags.ts"
import { BOOTSTRAP } from "./bootstrap.ts"

/** How to set up an actor's thread. */
export interface ThreadOptions {
  /** Node's limits on the thread's heap and stack. Reaching one aborts the actor. */
  readonly resourceLimits?: ResourceLimits | undefined
  /** Node's flags for the thread. Default: the spawner's. */
  readonly execArgv?: readonly string[] | undefined
  /** The thread's `process.env`. Default: a copy of the spawner's. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
  /**
   * Whether the thread runs the modules that `--require`, `--import` and `--loader` name, on the
   * command line or in `NODE_OPTIONS`. Turn it off for a body that needs none. Default: `true`.
   */
  readonly preloads?: boolean | undefined
}

/** The names in {@link ThreadOptions}. */
export const threadOptionNames = ["resourceLimits", "execArgv", "env", "preloads"] as const

/** Flags that say what the main script is. A thread that got them explicitly would obey them. */
const SCRIPT_FLAG = /^(-e|-p|-pe|--eval|--print|--input-type|--test|--watch)(=|$)/

/** @throws ActorError if Node will not start a thread. */
export function createWorker(options: ThreadOptions, base: WorkerOptions): Worker {
  const { resourceLimits, execArgv, env, preloads = true } = options
  const settings: WorkerOptions = {
    ...base,
    eval: true,
    argv: process.argv.slice(2),
    ...(resourceLimits && { resourceLimits }),
    ...(env && { env }),
    ...(execArgv && { execArgv: [...execArgv] }),
  }
  try {
    const flags = preloads ? [] : nodeFlags(execArgv, env)
    if (!flags.some((flag) => PRELOAD_FLAG.test(flag))) return new Worker(BOOTSTRAP, settings)
    const kept = flags.filter((flag) => !PRELOAD_FLAG.test(flag) && !SCRIPT_FLAG.test(flag))
    return createWithFlags(settings, kept)
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    if (code !== "ERR_ACCESS_DENIED" && code !== "ERR_WORKER_INIT_FAILED") throw cause
    throw new ActorError(
      "ERR_ACTOR_NO_THREADS",
      `Node will not start a thread (${summarize(cause)}). Under the permission model, pass ` +
        "--allow-worker; otherwise raise the process's limits or run fewer actors.",
      { cause },
    )
  }
}

/** Starts a thread with exactly these flags. Node would add those in `NODE_OPTIONS` to them. */
function createWithFlags(settings: WorkerOptions, flags: string[]): Worker {
  const { NODE_OPTIONS: _, ...env } = (settings.env ?? process.env) as NodeJS.ProcessEnv
  try {
    return new Worker(BOOTSTRAP, { ...settings, env, execArgv: flags })
  } catch (failure) {
    // Node refuses flags that apply to the whole process, and lists them. They are in force anyway.
    const { code, message } = failure as NodeJS.ErrnoException
    const refused = code === "ERR_WORKER_INVALID_EXEC_ARGV" ? message.split(/[\s,=]+/) : []
    const accepted = flags.filter((flag) => !refused.includes(flag.replace(/=.*/s, "")))
    if (accepted.length === flags.length) throw failure
    return createWithFlags(settings, accepted)
  }
}
