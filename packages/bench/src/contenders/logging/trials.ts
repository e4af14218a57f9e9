// The logging trials. Every library runs this same code, through a `Subject`.
import { once } from "node:events"
import { closeSync, existsSync, fstatSync, openSync, readSync } from "node:fs"
import { performance } from "node:perf_hooks"
import { setTimeout as sleep } from "node:timers/promises"
import { GCProfiler, getHeapStatistics } from "node:v8"
import { isMainThread, type MessagePort, parentPort, Worker, workerData } from "node:worker_threads"
import type { Job, Sample } from "../../work/job.ts"
import { FIRST, LAST, type Records, records } from "../../work/records.ts"
import { inBursts, measure, runTrial, startMeter } from "../meter.ts"

/** A logger that is set up for a job. */
export interface Subject {
  info(message: string, fields?: object): void
  /** Makes a child logger with these bindings, and logs one record through it. */
  infoInChild?(bindings: object, message: string, fields?: object): void
  /** Runs `work` so that its records have these fields. */
  inContext?<T>(fields: object, work: () => T): T
  /** Below the logger's level. */
  debug(message: string, fields: object): void
  /** Resolves when the library has started whatever it writes with. */
  ready(): Promise<unknown>
  /** Resolves when the operating system has the last byte. */
  drain(): Promise<unknown>
}

export interface Library {
  /** What the main thread does once, before any thread opens a logger. */
  prepare?(job: Job): Promise<unknown>
  open(job: Job, bindings: object | undefined): Subject | Promise<Subject>
}

const RECORDS_A_MS = 50

/** The whole of a logging contender's program, in the main thread and in those it starts. */
export async function runLoggingTrial(library: Library): Promise<void> {
  if (!isMainThread) return logShare(library, workerData as Share, parentPort as MessagePort)
  const alone = (trial: typeof throughput) => async (job: Job) => {
    await library.prepare?.(job)
    return trial(await start(library, job), job)
  }
  await runTrial({
    throughput: alone(throughput),
    inOneContext: alone(inOneContext),
    inNewContexts: alone(inNewContexts),
    latency: alone(latency),
    disabled: alone(disabled),
    threads: (job) => threads(library, job),
  })
}

/** For a library that cannot say when it has written, or that would `fsync` first. */
export async function untilLastRecord(files: readonly string[] = []): Promise<void> {
  for (const file of files) while (!tailOf(file).includes(LAST)) await sleep(1)
}

function tailOf(file: string): Buffer {
  const tail = Buffer.alloc(512)
  if (!existsSync(file)) return tail
  const fd = openSync(file, "r")
  readSync(fd, tail, 0, tail.length, Math.max(0, fstatSync(fd).size - tail.length))
  closeSync(fd)
  return tail
}

const recordsOf = (job: Job): Records => records[job.kind ?? "message"]

async function start(library: Library, job: Job): Promise<Subject> {
  const subject = await library.open(
    job,
    job.trial === "inOneContext" ? undefined : recordsOf(job).bindings,
  )
  // The first call for a record kind may load its samples, which is not part of the work.
  recordsOf(job).fields?.(0)
  subject.info(FIRST)
  await subject.ready()
  return subject
}

function finish(subject: Subject): Promise<unknown> {
  subject.info(LAST)
  return subject.drain()
}

async function logAll(subject: Subject, job: Job, from: number, to: number): Promise<void> {
  const { message, fields, request } = recordsOf(job)
  if (request)
    await inBursts(from, to, (n) => subject.infoInChild?.(request(n), message(n), fields?.(n)))
  else await inBursts(from, to, (n) => subject.info(message(n), fields?.(n)))
  await finish(subject)
}

function throughput(subject: Subject, job: Job): Promise<Sample> {
  return measure(job.count, () => logAll(subject, job, 0, job.count))
}

/** The fields that a child logger would hold come from a context. */
async function inOneContext(subject: Subject, job: Job): Promise<Sample> {
  return subject.inContext?.(recordsOf(job).bindings ?? {}, () => throughput(subject, job)) ?? {}
}

/** Each request opens a context and logs two records in it. */
function inNewContexts(subject: Subject, job: Job): Promise<Sample> {
  const { message, fields, request } = recordsOf(job)
  const handle = (first: number): void =>
    subject.inContext?.(request?.(first) ?? {}, () => {
      subject.info(message(first), fields?.(first))
      if (first + 1 < job.count) subject.info(message(first + 1), fields?.(first + 1))
    })
  return measure(job.count, async () => {
    await inBursts(0, Math.ceil(job.count / 2), (n) => handle(2 * n))
    await finish(subject)
  })
}

async function latency(subject: Subject, job: Job): Promise<Sample> {
  const { message, fields } = recordsOf(job)
  const durations = new Float64Array(job.count)
  const sample = await measure(job.count, async () => {
    const begun = performance.now()
    for (let n = 0; n < job.count; await sleep(1)) {
      const due = Math.min(job.count, (performance.now() - begun) * RECORDS_A_MS)
      for (; n < due; n++) {
        const text = message(n)
        const values = fields?.(n)
        const before = performance.now()
        subject.info(text, values)
        durations[n] = performance.now() - before
      }
    }
    await finish(subject)
  })
  return { ...sample, p99: (durations.sort()[Math.floor(job.count * 0.99)] as number) * 1000 }
}

async function disabled(subject: Subject, job: Job): Promise<Sample> {
  const { message, fields } = recordsOf(job)
  const values = Array.from({ length: 1024 }, (_, n) => fields?.(n) ?? {})
  const call = (times: number): void => {
    for (let n = 0; n < times; n++) subject.debug(message(n), values[n & 1023] as object)
  }
  for (let lap = 0; lap < 100; lap++) call(10_000)
  let allocated = 0
  const sample = await measure(job.count, () => (allocated = allocatedBy(() => call(job.count))))
  await finish(subject)
  return { ...sample, allocated: allocated / job.count }
}

/** The heap's growth in bytes, plus whatever was collected meanwhile. */
function allocatedBy(work: () => void): number {
  const profiler = new GCProfiler()
  profiler.start()
  const before = getHeapStatistics().used_heap_size
  work()
  let bytes = getHeapStatistics().used_heap_size - before
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
  }
  return Math.max(0, bytes)
}

interface Share {
  readonly job: Job
  readonly from: number
  readonly to: number
}

async function threads(library: Library, job: Job): Promise<Sample> {
  await library.prepare?.(job)
  const size = Math.ceil(job.count / (job.threads ?? 1))
  const workers = Array.from({ length: job.threads ?? 1 }, (_, index) => {
    const share: Share = { job, from: index * size, to: Math.min(job.count, (index + 1) * size) }
    return new Worker(process.argv[1] as string, { workerData: share })
  })
  const replies = () => Promise.all(workers.map((worker) => once(worker, "message")))
  await replies()
  const read = await startMeter()
  for (const worker of workers) worker.postMessage("go")
  const busy = (await replies()).flat() as number[]
  return { ...read(job.count), caller: Math.max(...busy) }
}

async function logShare(library: Library, share: Share, parent: MessagePort): Promise<void> {
  const subject = await start(library, share.job)
  parent.postMessage("ready")
  await once(parent, "message")
  const { caller } = await measure(1, () => logAll(subject, share.job, share.from, share.to))
  parent.postMessage(caller)
}
