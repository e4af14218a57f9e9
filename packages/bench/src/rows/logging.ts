import type { Job } from "../work/job.ts"
import { type Contender, namesOf, type Row } from "./row.ts"

const files = ["out.log"]
const ours: Contender = { name: "log-shout", program: "logging/log-shout" }

const pino = (...modes: string[]): Contender[] =>
  modes.map((mode) => ({
    name: `pino ${mode}`,
    library: "pino",
    program: "logging/pino",
    job: { mode },
  }))

const everyMode = pino("sync", "buffered", "buffered sync", "worker")
// With one system call for each record, sync is far behind in the rows that have it.
const fastModes = pino("buffered", "buffered sync", "worker")

const shown: Contender[] = [
  { name: "winston", program: "logging/winston", once: true },
  { name: "LogTape", program: "logging/logtape", once: true },
]

interface Comparison extends Partial<Row> {
  readonly work: Partial<Job>
  readonly better: number
  readonly peers?: readonly Contender[]
  readonly others?: readonly Contender[]
}

function besidePino(name: string, title: string, details: Comparison): Row {
  const { work, better, peers = fastModes, others = [], ...rest } = details
  return {
    name,
    title,
    job: { trial: "throughput", count: 500_000, kind: "fields", files, ...work },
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

const formats = ["ecs", "gcp", "aws", "datadog"]
const fastifyPeers = fastModes.map((peer) => ({
  ...peer,
  program: "logging/fastify",
  job: { ...peer.job, trial: "pino" },
}))

export const loggingRows: readonly Row[] = [
  besidePino("message", "A record with only a message", {
    work: { kind: "message", count: 1_000_000 },
    better: 3,
  }),
  besidePino("fields", "A record of five fields", {
    work: { count: 1_000_000 },
    better: 3.3,
    peers: everyMode,
    others: shown,
  }),
  besidePino("request", "A new child and a request record with nested headers", {
    work: { kind: "request", count: 150_000 },
    better: 2.2,
  }),
  besidePino("redacted", "A request record with three redacted paths", {
    work: { kind: "redacted", count: 150_000 },
    better: 2.5,
  }),
  besidePino("errors", "A record with an error", {
    work: { kind: "errors", count: 100_000 },
    better: 2.5,
  }),
  besidePino("documents", "A record with an irregular document of 1 to 5 KB", {
    work: { kind: "documents", count: 40_000 },
    better: 2.2,
  }),
  besidePino("long", "A record with a string of 4,000 characters", {
    work: { kind: "long", count: 25_000 },
    better: 3.3,
  }),
  besidePino("cjk", "A record of CJK text", {
    work: { kind: "cjk", count: 250_000 },
    better: 1.5,
  }),
  besidePino("text", "A record in the text format (pino: JSON)", {
    work: { kind: "message" },
    better: 2.5,
    contenders: [{ ...ours, job: { mode: "text" } }, ...fastModes],
  }),
  besidePino("pipe", "Five fields through a pipe", { work: { isPiped: true }, better: 3.3 }),
  besidePino("fan-out", "Five fields to each of three files", {
    work: { count: 250_000, files: threeFiles },
    better: 2,
  }),
  besidePino("threads", "Five fields from four threads into one file", {
    work: { trial: "threads", threads: 4 },
    better: 1.5,
    peers: pino("buffered", "buffered sync"),
  }),
  besidePino("pinned", "Five fields, on one CPU", { work: {}, better: 1, pinned: true }),
  besidePino("contexts", "A new context with two records (pino: a mixin)", {
    work: { trial: "inNewContexts", kind: "inRequest", count: 300_000 },
    better: 1.5,
  }),
  {
    name: "context",
    title: "A record in a context of three fields",
    job: { trial: "throughput", count: 1_000_000, kind: "child", files },
    contenders: [
      { ...ours, name: "context", job: { trial: "inOneContext" } },
      { ...ours, name: "child logger" },
    ],
    goals: [{ beside: ["child logger"], target: { within: 1.3 }, isDetail: true }],
  },
  {
    name: "formats",
    title: "Five fields in each JSON format",
    job: { trial: "throughput", count: 500_000, kind: "fields", files },
    contenders: ["json", ...formats].map((mode) => ({ ...ours, name: mode, job: { mode } })),
    goals: formats.map((subject) => ({
      title: `Five fields in the format \`${subject}\``,
      subject,
      beside: ["json"],
      target: { within: 1.15 },
      isDetail: true,
    })),
  },
  {
    name: "patterns",
    title: "A request record with 200 redacted paths",
    job: { trial: "throughput", count: 100_000, kind: "redacted", files },
    contenders: [200, 20].map((count) => ({
      ...ours,
      name: `${count} paths`,
      job: { idlePatterns: count - 3 },
    })),
    goals: [{ beside: ["20 paths"], target: { within: 1.5 }, isDetail: true }],
  },
  {
    name: "fastify",
    title: "What logging adds to a Fastify request",
    job: { trial: "log-shout", count: 60_000, files, linesEach: 2 },
    contenders: [
      { name: "log-shout", program: "logging/fastify" },
      ...fastifyPeers,
      { name: "no logging", program: "logging/fastify", job: { trial: "nothing", files: [] } },
    ],
    goals: [
      {
        metric: "each",
        beside: namesOf(fastifyPeers),
        over: "no logging",
        target: { better: 2.5 },
      },
    ],
  },
  {
    name: "latency",
    title: "99th percentile of a log call, at 50,000 a second",
    job: { trial: "latency", count: 50_000, kind: "fields", files },
    contenders: [ours, ...fastModes],
    goals: [{ metric: "p99", beside: namesOf(fastModes), target: { better: 1 } }],
  },
  {
    name: "disabled",
    title: "A call at a disabled level",
    job: { trial: "disabled", count: 50_000_000, kind: "fields", files },
    contenders: [ours, ...pino("sync")],
    goals: [
      { beside: ["pino sync"], target: { within: 2 }, isDetail: true },
      {
        title: "Allocation at a disabled level",
        metric: "allocated",
        target: { under: 0.01 },
        isDetail: true,
      },
    ],
  },
  {
    name: "effect",
    title: "`Effect.log` to a file",
    job: { trial: "log-shout", count: 100_000, kind: "fields", files },
    contenders: [
      { name: "log-shout", program: "logging/effect" },
      { name: "Logger.toFile", program: "logging/effect", job: { trial: "toFile" } },
    ],
    goals: [{ beside: ["Logger.toFile"], target: { better: 1.5 } }],
  },
  {
    name: "start-up",
    title: "What logging one line adds to a process",
    job: { trial: "log-shout", count: 1, kind: "message", files, isPiped: true },
    contenders: [
      { name: "log-shout", program: "logging/one-line", job: { mode: "text" } },
      { name: "pino", program: "logging/one-line", job: { trial: "pino" } },
      { name: "no logging", program: "logging/one-line", job: { trial: "nothing", linesEach: 0 } },
    ],
    goals: [{ beside: ["pino"], over: "no logging", target: { within: 1.5 } }],
    wholeProcess: true,
    roundsFactor: 3,
  },
  {
    name: "one-line",
    title: "A process that reads YAML and logs one line to a file",
    job: { trial: "log-shout", count: 1, kind: "message", files },
    given: {
      "log_shout.yml":
        "defaultHandlers: [out]\nextraHandlers:\n  out: { type: file, path: out.log, format: json }\n",
    },
    contenders: [
      { name: "log-shout", program: "logging/one-line" },
      { name: "pino worker", program: "logging/one-line", job: { trial: "pino worker" } },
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
      {
        title: "Time of 10M records",
        beside: ["log-shout, 1M"],
        target: { within: 11 },
        isDetail: true,
      },
      {
        title: "Peak memory at 10M records",
        metric: "memory",
        beside: ["log-shout, 1M"],
        target: { within: 1.1 },
        isDetail: true,
      },
      {
        title: "Peak memory at 10M records, beside pino with a thread",
        metric: "memory",
        beside: ["pino worker, 10M"],
        target: { better: 1 },
        isDetail: true,
      },
      {
        title: "Peak memory at 10M records, beside pino without one",
        metric: "memory",
        beside: ["pino buffered sync, 10M"],
        target: { better: 1 },
        isDetail: true,
      },
    ],
    roundsFactor: 0.3,
  },
  {
    name: "idle",
    title: "An idle process with three handlers and a pool",
    job: { trial: "idle", count: 1000 },
    contenders: [{ name: "log-shout", program: "idle" }],
    goals: [{ metric: "load", target: { under: 0.5 }, isDetail: true }],
  },
]
