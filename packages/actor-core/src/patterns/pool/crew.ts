import type { ThreadOptions } from "../../actor/worker.ts"
import { type Owner, runAs } from "../../port/owner.ts"
import type { Site } from "../../sharing/call-site.ts"
import { Queue } from "../../transport/queue.ts"
import { type Dispatcher, MAX_AHEAD, Station } from "./station.ts"
import type { Task } from "./task.ts"

/** A thread is stuck on a long task when the others have finished this many since it did one. */
const STALL_TASKS = 8 * MAX_AHEAD

/** A pool's threads, and the choice of which one gets what. */
export class Crew implements Dispatcher {
  readonly site: Site
  readonly concurrency: number
  readonly threadOptions: ThreadOptions
  readonly #owner: Owner
  readonly #size: number
  #stations: Station[] = []
  readonly #waiting = new Queue<Task>()
  /** Tasks taken back from a thread. They are older than those waiting, so they go first. */
  readonly #returned = new Queue<Task>()
  #finished = 0
  #isStopping = false

  constructor(owner: Owner, site: Site, size: number, concurrency: number, options: ThreadOptions) {
    this.#owner = owner
    this.site = site
    this.#size = size
    this.concurrency = concurrency
    this.threadOptions = options
  }

  add(task: Task): void {
    this.#waiting.push(task)
    this.#dispatch()
  }

  hostForActor(): Station {
    const weight = (station: Station): number => station.lightActors.count + station.load
    const usable = this.#stations.filter((station) => station.isUsable)
    const lightest = usable.sort((a, b) => weight(a) - weight(b))[0]
    if (lightest && (weight(lightest) === 0 || usable.length >= this.#size)) return lightest
    return this.#hire()
  }

  /** Lets each thread finish what it has, and waits for them all to end. */
  async stop(dismiss: boolean): Promise<void> {
    this.#isStopping = true
    await Promise.all(this.#stations.map((station) => station.stop(dismiss)))
  }

  async kill(reason: unknown): Promise<void> {
    this.#isStopping = true
    for (const queue of [this.#returned, this.#waiting]) {
      while (queue.length > 0) queue.remove().reject(reason)
    }
    await Promise.all(this.#stations.map((station) => station.kill(reason)))
  }

  onProgress(station: Station): void {
    station.progressMark = ++this.#finished
    const isStarved = station.load < this.concurrency && !this.#nextQueue()
    if (isStarved || this.#finished % MAX_AHEAD === 0) this.#rebalance(isStarved)
    if (station.isRunningLow) this.#dispatch()
  }

  onLoss(station: Station, unstarted: Task[]): void {
    this.#stations = this.#stations.filter((other) => other !== station)
    for (const task of unstarted) this.#returned.push(task)
    this.#dispatch()
  }

  /** Takes tasks that were sent ahead back from threads that are not getting to them. */
  #rebalance(isAnyoneIdle: boolean): void {
    for (const station of this.#stations) {
      const excess = station.load - this.concurrency
      const isStalled = this.#finished - station.progressMark > STALL_TASKS
      if (excess <= 0 || !(isStalled || isAnyoneIdle)) continue
      station.ahead = 0
      for (const task of station.takeBack(excess)) this.#returned.push(task)
    }
  }

  #dispatch(): void {
    this.#assign()
    for (const station of this.#stations) station.send()
  }

  #assign(): void {
    for (let queue = this.#nextQueue(); queue && !this.#isStopping; queue = this.#nextQueue()) {
      try {
        const station = this.#stationForTask()
        if (!station) return
        station.offer(queue.remove())
      } catch (noThread) {
        if (this.#stations.length > 0) return
        queue.remove().reject(noThread)
      }
    }
  }

  /** The queue with the oldest task that is still wanted. */
  #nextQueue(): Queue<Task> | undefined {
    while (this.#returned.at(0)?.isSettled) this.#returned.remove()
    if (this.#returned.length > 0) return this.#returned
    while (this.#waiting.at(0)?.isSettled) this.#waiting.remove()
    return this.#waiting.length > 0 ? this.#waiting : undefined
  }

  /** An idle thread, else a new one, else the least loaded that has room. */
  #stationForTask(): Station | undefined {
    let best: Station | undefined
    for (const station of this.#stations) {
      if (station.hasRoom && (!best || station.load < best.load)) best = station
    }
    return best?.load === 0 || this.#stations.length >= this.#size ? best : this.#hire()
  }

  #hire(): Station {
    const station = runAs(this.#owner, () => new Station(this))
    station.progressMark = this.#finished
    this.#stations.push(station)
    return station
  }
}
