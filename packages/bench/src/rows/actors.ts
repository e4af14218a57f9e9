import type { Job } from "../work/job.ts"
import { MOVED_BYTES, type PayloadKind } from "../work/messages.ts"
import { type Contender, namesOf, type Row } from "./row.ts"

const ours = (name = "actor-core", job: Partial<Job> = {}): Contender => ({
  name,
  program: "actors/actor-core",
  job,
})

const bare = (name = "Worker", job: Partial<Job> = {}): Contender => ({
  name,
  program: "actors/worker",
  job,
})

const ports = [
  bare("MessagePort"),
  { ...bare("receiveMessageOnPort", { mode: "drain" }), library: "MessagePort" },
]

const pools = ["piscina", "tinypool"].flatMap((trial) =>
  ["1", "64", "1024"].map((mode) => ({
    name: `${trial}, ${mode} a thread`,
    library: trial,
    program: "actors/pools",
    job: { trial, mode },
  })),
)

const stub: Row = {
  name: "stub",
  title: "A stub call, round trip",
  job: { trial: "stub", count: 30_000 },
  contenders: [
    { name: "actor-core", program: "actors/wrap" },
    { name: "comlink", program: "actors/comlink" },
  ],
  goals: [{ metric: "each", beside: ["comlink"], target: { better: 4 } }],
}

const port: Row = {
  name: "port",
  title: "Small objects, one way through a port",
  job: { trial: "port", count: 500_000 },
  contenders: [ours(), ...ports],
  goals: [{ beside: namesOf(ports), target: { better: 4 } }],
}

/** Makes rows that run one trial against the same peers, each with its own kind of payload. */
function byPayload(title: string, trial: string, peers: readonly Contender[]) {
  return (
    name: string,
    what: string,
    payload: PayloadKind,
    count: number,
    better: number,
  ): Row => ({
    name,
    title: `${title} ${what}`,
    job: { trial, payload, count },
    contenders: [ours(), ...peers],
    goals: [{ metric: "each", beside: namesOf(peers), target: { better } }],
  })
}

const roundTrip = byPayload("Round trip of", "roundTrips", [bare("MessagePort")])
const poolTask = byPayload("Pool task that returns", "pool", pools)

function onOneCpu(row: Row, count: number): Row {
  return {
    ...row,
    name: `${row.name}-pinned`,
    title: `${row.title}, on one CPU`,
    job: { ...row.job, count },
    goals: row.goals.map((goal) => ({ ...goal, target: { better: 1 } })),
    pinned: true,
  }
}

const occasional = { metric: "load", beside: ["MessagePort"], target: { within: 1.5 } } as const

export const actorRows: readonly Row[] = [
  port,
  roundTrip("trip-document", "an irregular document of 1 to 5 KB", "document", 6000, 1.1),
  roundTrip("trip-large", "a nested document of 75 KB", "largeDocument", 250, 0.85),
  roundTrip("trip-rows", "1,000 rows of one shape", "rows", 250, 1),
  roundTrip("trip-text", "100,000 characters, not all ASCII", "text", 1500, 0.9),
  roundTrip("trip-bytes", "1 MB of bytes", "bytes", 400, 0.9),
  stub,
  poolTask("pool", "a number", "number", 20_000, 2.5),
  poolTask("pool-object", "a small object", "order", 20_000, 2),
  poolTask("pool-document", "an irregular document", "document", 5000, 1),
  poolTask("pool-text", "100,000 characters", "text", 600, 0.9),
  poolTask("pool-bytes", "1 MB of bytes", "bytes", 200, 0.9),
  {
    name: "occasional",
    title: "CPU for 100 calls a second",
    job: { trial: "occasionally", count: 120 },
    contenders: [{ name: "stub", program: "actors/wrap" }, ours("pool"), bare("MessagePort")],
    goals: [
      { ...occasional, title: "CPU for 100 stub calls a second" },
      { ...occasional, title: "CPU for 100 pool tasks a second", subject: "pool" },
    ],
  },
  onOneCpu(port, 200_000),
  onOneCpu(stub, 15_000),
  {
    name: "spawn",
    title: "`spawn` to `value`",
    job: { trial: "spawn", count: 10 },
    contenders: [ours(), ours("light actor", { mode: "light", count: 10_000 }), bare()],
    goals: [
      { metric: "each", beside: ["Worker"], target: { within: 1.3 } },
      {
        title: "`pool.spawn` to `value`",
        metric: "each",
        subject: "light actor",
        beside: ["Worker"],
        target: { better: 200 },
        isDetail: true,
      },
    ],
  },
  {
    name: "move",
    title: "Moving 64 MB there and back",
    job: { trial: "move", count: 100 },
    contenders: [ours(), bare()],
    goals: [
      { metric: "each", beside: ["Worker"] },
      // One copy would add the buffer's whole size.
      {
        title: "Memory that those moves add",
        metric: "grown",
        target: { under: MOVED_BYTES / 2 ** 20 / 2 },
        isDetail: true,
      },
    ],
  },
  {
    name: "sleepers",
    title: "10,000 pool tasks that each sleep for a second",
    job: { trial: "sleepers", count: 10_000 },
    contenders: [ours()],
    goals: [{ target: { under: 1250 }, isDetail: true }],
  },
]
