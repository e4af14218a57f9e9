import { type Actor, fromSource, isShareable, shareableFn, spawn } from "@log-shout/actor-core"
import type { Logger } from "./logger.ts"
import { loggerFollowing } from "./registry.ts"

/** A class with a static `run`: self-contained, or listed in `shareModule`. */
export interface Job<Args extends readonly unknown[], Result> {
  readonly name: string
  run(logger: Logger, ...args: Args): Result
}

/** What `LoggingActor.start` takes. */
export type JobOptions<Args extends readonly unknown[], Result> = {
  readonly target: Job<Args, Result>
  /** The logger whose level and handlers the job gets. Default: the target's name. */
  readonly name?: string | undefined
  /** Whether the process may end while the job runs. Default false. */
  readonly daemon?: boolean
  /** Aborting it kills the job. */
  readonly signal?: AbortSignal
} & ([] extends Args ? { readonly args?: NoInfer<Args> } : { readonly args: NoInfer<Args> })

type RunJob = (self: unknown, job: unknown, logger: Logger, args: unknown[]) => unknown

/** Given as text, so that starting a job from a shared module loads no parser. */
const RUN_JOB = "exports.default = (self, job, logger, args) => job.run(logger, ...args)"

let runJob: RunJob | undefined

/** Runs jobs in actors of their own, each with a logger. */
export const LoggingActor = {
  /**
   * Runs `target.run(logger, ...args)` in a new actor, whose value is the result. The logger has
   * the level and handlers of `name`, and prints the target's name.
   *
   * @throws TypeError if the target has no static `run`.
   * @throws IsolationError if it uses an outer variable and is not listed in `shareModule`.
   */
  start<Args extends readonly unknown[], Result>(
    options: JobOptions<Args, Result>,
  ): Actor<Awaited<Result>> {
    const { target, name, args = [], ...actorOptions } = options
    if (
      typeof target !== "function" ||
      typeof (target as Partial<Job<Args, Result>>).run !== "function"
    ) {
      throw new TypeError(
        "LoggingActor.start needs a target that is a class with a static run(logger, ...args).",
      )
    }
    if (!Array.isArray(args)) throw new TypeError("LoggingActor.start needs args to be an array.")
    const printed = options.target.name || name || "job"
    const logger = loggerFollowing(name ?? printed, printed)
    const job = isShareable(target) ? target : shareableFn(target, { caller: LoggingActor.start })
    runJob ??= fromSource<RunJob>(RUN_JOB, "runJob")
    const actor = spawn(runJob, { ...actorOptions, name: printed, args: [job, logger, args] })
    return actor as Actor<Awaited<Result>>
  },
}
