import type { Job } from "../work/job.ts"
import { type Contender, namesOf, type Row } from "./row.ts"

const files = ["out.log"]
const ours: Contender = { name: "log-shout", program: "logging/log-shout" }

const pino = (...modes: string[]): Contender[] =>
  modes.map((mode) => ({ name: `pino ${mode}`, program: "logging/pino", job: { mode } }))

const everyMode = pino("sync", "buffered", "buffered sync", "worker")
// With one system call for each record, sync is far behind in the rows that have it.
const fastModes = pino("buffered", "buffered sync", "worker")

const shown: Contender[] = [
  { name: "winston", program: "logging/winston", once: true },
  { name: "LogTape", program: "logging/logtape", once: true },
]

interface Race extends Partial<Row> {
  readonly work: Partial<Job>
  readonly better: number
  readonly peers?: readonly Contender[]
  readonly others?: readonly Contender[]
}

function race(name: string, title: string, details: Race): Row {
  const { work, better, peers = fastModes, others = [], ...rest } = details
  return {
    name,
    title,
    job: { trial: "throughput", count: 1_000_000, kind: "fields", files, ...work },
    contenders: [ours, ...peers, ...others],
    goals: [{ beside: namesOf(peers), target: { better } }],
    ...rest,
  }
}

const threeFiles = ["a.log", "b.log", "c.log"]
const tenMillion = (contender: Contender): Contender => ({
  ...contender,
  name: `${contender.name}, 10M`,
  job: { ...contender.job, count: 10_000_000 },
})

export const loggingRows: readonly Row[] = [
  race("message", "1M JSON records, message only", {
    work: { kind: "message" },
    better: 3,
    peers: everyMode,
    others: shown,
  }),
  race("fields", "1M JSON records, five fields", {
    work: {},
    better: 3,
    peers: everyMode,
    others: shown,
  }),
  race("child", "1M JSON records, child logger", {
    work: { kind: "child" },
    better: 3,
    peers: everyMode,
    others: shown,
  }),
  race("nested", "250,000 records of nested objects", {
    work: { kind: "nested", count: 250_000 },
    better: 1.5,
  }),
  race("errors", "100,000 records with an error", {
    work: { kind: "errors", count: 100_000 },
    better: 1.5,
  }),
  race("cjk", "250,000 records of CJK text", {
    work: { kind: "cjk", count: 250_000 },
    better: 1.5,
  }),
  race("text", "1M text records, message only (pino: JSON)", {
    work: { kind: "message" },
    better: 2.5,
    contenders: [{ ...ours, job: { mode: "text" } }, ...fastModes],
  }),
  race("fan-out", "250,000 records to each of three files", {
    work: { count: 250_000, files: threeFiles },
    better: 2,
  }),
  race("threads", "1M records from four threads into one file", {
    work: { trial: "threads", threads: 4 },
    better: 1.5,
    peers: pino("buffered", "buffered sync"),
  }),
  race("pinned", "500,000 records of five fields, on one CPU", {
    work: { count: 500_000 },
    better: 1,
    pinned: true,
  }),
  {
    name: "latency",
    title: "p99 of a log call, at 50,000 records a second",
    job: { trial: "latency", count: 75_000, kind: "fields", files },
    contenders: [ours, ...fastModes],
    goals: [{ metric: "p99", beside: namesOf(fastModes), target: { better: 1 } }],
  },
  {
    name: "disabled",
    title: "50M calls at a disabled level",
    job: { trial: "disabled", count: 50_000_000, kind: "fields", files },
    contenders: [ours, ...pino("sync")],
    goals: [
      { beside: ["pino sync"], target: { within: 2 } },
      { title: "Allocation at a disabled level", metric: "allocated", target: { under: 0.01 } },
    ],
  },
  {
    name: "effect",
    title: "200,000 calls of `Effect.log` to a file",
    job: { trial: "log-shout", count: 200_000, kind: "fields", files },
    contenders: [
      { name: "log-shout", program: "logging/effect" },
      { name: "Logger.toFile", program: "logging/effect", job: { trial: "toFile" } },
    ],
    goals: [{ beside: ["Logger.toFile"], target: { better: 1.5 } }],
  },
  {
    name: "one-line",
    title: "Whole process: import, read YAML, log a line, exit",
    job: { trial: "log-shout", count: 1, kind: "message", files },
    given: {
      "log_shout.yml":
        "defaultHandlers: [out]\nextraHandlers:\n  out: { type: file, path: out.log, format: json }\n",
    },
    contenders: [
      { name: "log-shout", program: "logging/one-line" },
      { name: "pino worker", program: "logging/one-line", job: { trial: "pino" } },
    ],
    goals: [{ beside: ["pino worker"], target: { better: 1 } }],
    wholeProcess: true,
    roundsFactor: 3,
  },
  {
    name: "log-growth",
    title: "10M records beside 1M, message only",
    job: { trial: "throughput", count: 1_000_000, kind: "message", files },
    contenders: [
      tenMillion(ours),
      { ...ours, name: "log-shout, 1M" },
      ...pino("buffered sync", "worker").map((peer) => ({ ...tenMillion(peer), once: true })),
    ],
    goals: [
      { title: "Time of 10M records", beside: ["log-shout, 1M"], target: { within: 11 } },
      {
        title: "Peak memory at 10M records",
        metric: "memory",
        beside: ["log-shout, 1M"],
        target: { within: 1.1 },
      },
      {
        title: "Peak memory at 10M records, beside pino with a thread",
        metric: "memory",
        beside: ["pino worker, 10M"],
        target: { better: 1 },
      },
      {
        title: "Peak memory at 10M records, beside pino without one",
        metric: "memory",
        beside: ["pino buffered sync, 10M"],
        target: { better: 1 },
      },
    ],
    roundsFactor: 0.6,
  },
  {
    name: "idle",
    title: "An idle process with three handlers and a pool",
    job: { trial: "idle", count: 2000 },
    contenders: [{ name: "log-shout", program: "idle" }],
    goals: [{ metric: "load", target: { under: 0.5 } }],
  },
]
