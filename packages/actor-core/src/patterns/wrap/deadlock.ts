// Detects deadlocks among stub calls by edge chasing, after Chandy, Misra and Haas.
//
// When a queue has not moved for a while, it sends a probe along the waits that hold it up:
// - A queued job is blocked if every job that runs ahead of it is blocked.
// - A running job, or a callback, is blocked if any reply that it awaits is blocked.
// If the probe comes back to a job in the same queue, that job is rejected. It has not started, so
// nothing is left half done. Nothing here costs anything while calls are being answered.
import { ActorError } from "../../errors.ts"
import { now, setTimeout } from "../../platform.ts"
import { type Activity, type Blockage, PendingReply, type Probe } from "./activity.ts"
import { ConcurrencyLimiter, type Work } from "./concurrency-limiter.ts"

/** How long a queue stands still before its first probe. Each further probe waits twice as long. */
const FIRST_PROBE_MS = 200
const LONGEST_PROBE_INTERVAL_MS = 3200
/** A probe that visits thousands of calls is slow. This keeps probing to a twentieth of the time. */
const REST_FACTOR = 20

/** An activity that an error message can name. */
export interface NamedActivity {
  readonly activity: Activity
  describe(): string
}

/** A request that a wrapper has accepted. */
export interface Job extends Work, NamedActivity {
  readonly clientId: number
  readonly id: number
  readonly queue: JobQueue
  readonly isQueued: boolean
  /** Fails the job in place of running it. */
  cancel(failure: Error): void
}

type FindJob = (clientId: number, id: number) => Job | undefined
type RepliesByAwaiter = ReadonlyMap<string, readonly PendingReply[]>

/** A concurrency limiter that watches its queue for deadlocks. */
export class JobQueue {
  readonly #key: string
  readonly #findJob: FindJob
  readonly #limiter: ConcurrencyLimiter
  #isWatching = false

  /** @param key Unique in the process. */
  constructor(key: string, concurrency: number, findJob: FindJob) {
    this.#key = key
    this.#findJob = findJob
    this.#limiter = new ConcurrencyLimiter(concurrency, () => {
      if (!this.#isWatching) void this.#watch()
    })
  }

  add(job: Job): void {
    this.#limiter.add(job)
  }

  /** Calls `action` when every job that was added before it has had its turn. */
  afterJobs(action: () => void): void {
    this.#limiter.add({ start: action })
  }

  /** Answers a probe for `job`, which belongs to this queue. */
  async probe(job: Job, probe: Probe): Promise<Blockage | undefined> {
    if (!job.isQueued) return probeActivity(job, probe)
    if (this.#key === probe.origin) {
      const cycle = { clientId: job.clientId, id: job.id, path: probe.path }
      return { visited: probe.visited, cycle }
    }
    if (probe.visited.includes(this.#key)) return { visited: probe.visited }
    // Of the queues in one cycle, only that with the lowest key breaks it, so one call is rejected.
    if (this.#key < probe.origin) return undefined
    const path = [...probe.path, `${job.describe()}, which is queued behind`]
    return this.#probeRunningJobs({ ...probe, path })
  }

  async #probeRunningJobs(probe: Probe): Promise<Blockage | undefined> {
    if (!this.#limiter.isBackedUp) return undefined
    const jobs = [...this.#limiter.running] as Job[]
    const awaited = await repliesAwaitedBy(jobs)
    let all: Blockage = { visited: [...probe.visited, this.#key] }
    for (const job of jobs) {
      const one = await probeActivity(job, { ...probe, visited: all.visited }, awaited)
      if (!one) return undefined
      all = { visited: one.visited, cycle: all.cycle ?? one.cycle }
    }
    return all
  }

  async #watch(): Promise<void> {
    this.#isWatching = true
    let interval = FIRST_PROBE_MS
    do {
      const { started } = this.#limiter
      await new Promise<void>((resolve) => void setTimeout(resolve, interval).unref())
      const start = now()
      const isMoving = this.#limiter.started !== started || (await this.#breakDeadlock())
      const longer = Math.min(interval * 2, LONGEST_PROBE_INTERVAL_MS)
      interval = isMoving ? FIRST_PROBE_MS : Math.max(longer, (now() - start) * REST_FACTOR)
    } while (this.#limiter.isBackedUp)
    this.#isWatching = false
  }

  /** Returns whether there was one. */
  async #breakDeadlock(): Promise<boolean> {
    const { cycle } =
      (await this.#probeRunningJobs({ origin: this.#key, visited: [], path: [] })) ?? {}
    const job = cycle && this.#findJob(cycle.clientId, cycle.id)
    if (!cycle || !job?.isQueued) return false
    const waits = `${job.describe()} is queued behind ${cycle.path.join(" ")} ${job.describe()}`
    const remedy = "Call the method on `this`, do not await the call, or raise `concurrency`."
    job.cancel(new ActorError("ERR_ACTOR_DEADLOCK", `Deadlock: ${waits}. ${remedy}`))
    return true
  }
}

function repliesAwaitedBy(activities: readonly NamedActivity[]): Promise<RepliesByAwaiter> {
  for (const { activity } of activities) activity.traceName()
  return PendingReply.byAwaiter()
}

/** Running calls can await each other's promises in a cycle, which a probe must not circle for ever. */
const LONGEST_PATH = 200

/** Answers a probe for a job or callback that is running. */
export async function probeActivity(
  running: NamedActivity,
  probe: Probe,
  awaited?: RepliesByAwaiter,
): Promise<Blockage | undefined> {
  if (probe.path.length > LONGEST_PATH) return undefined
  const replies = (awaited ?? (await repliesAwaitedBy([running]))).get(running.activity.traceName())
  const path = [...probe.path, `${running.describe()}, which waits for`]
  for (const reply of replies ?? []) {
    const blockage = await reply.probe({ ...probe, path })
    if (blockage) return blockage
  }
  return undefined
}
