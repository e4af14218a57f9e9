import type { Job } from "../work/job.ts"
import { MOVED_BYTES } from "../work/messages.ts"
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

const ports = [bare("MessagePort"), bare("receiveMessageOnPort", { mode: "drain" })]

const pools = ["piscina", "tinypool"].flatMap((trial) =>
  ["1", "64", "1024"].map((mode) => ({
    name: `${trial}, ${mode} a thread`,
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

const pool: Row = {
  name: "pool",
  title: "20,000 tiny pool tasks, queued at once",
  job: { trial: "pool", count: 20_000 },
  contenders: [ours(), ...pools],
  goals: [{ beside: namesOf(pools), target: { better: 5 } }],
}

/** The same row after an untimed lap, which is what a long-lived program sees. */
function secondLap(row: Row): Row {
  const job = { ...row.job, isWarm: true }
  return { ...row, name: `${row.name}-warm`, title: `${row.title} (second lap)`, job }
}

export const actorRows: readonly Row[] = [
  {
    name: "port",
    title: "500,000 small objects one way through a port",
    job: { trial: "port", count: 500_000 },
    contenders: [ours(), ours("actor-core, receiveAll", { mode: "receiveAll" }), ...ports],
    goals: [{ beside: namesOf(ports), target: { better: 3 } }],
  },
  stub,
  secondLap(stub),
  pool,
  secondLap(pool),
  {
    name: "cpu",
    title: "CPU-bound work on two actors",
    job: { trial: "cpu", count: 400_000_000 },
    contenders: [ours(), bare()],
    goals: [{ beside: ["Worker"], target: { within: 1.05 } }],
  },
  {
    name: "move",
    title: "Moving 64 MB there and back",
    job: { trial: "move", count: 1000 },
    contenders: [ours(), bare()],
    goals: [
      { metric: "each", beside: ["Worker"] },
      // One copy would add the buffer's whole size.
      {
        title: "Memory that those moves add",
        metric: "grown",
        target: { under: MOVED_BYTES / 2 ** 20 / 2 },
      },
    ],
  },
  {
    name: "spawn",
    title: "`spawn` to `value`",
    job: { trial: "spawn", count: 15 },
    contenders: [ours(), ours("light actor", { mode: "light", count: 10_000 }), bare()],
    goals: [
      { metric: "each", beside: ["Worker"], target: { within: 1.3 } },
      {
        title: "`pool.spawn` to `value`",
        metric: "each",
        subject: "light actor",
        beside: ["Worker"],
        target: { better: 200 },
      },
    ],
  },
  {
    name: "crowd",
    title: "10,000 light actors alive at once, beside 20 threads",
    job: { trial: "crowd", count: 20 },
    contenders: [ours("light actor", { mode: "light", count: 10_000 }), ours(), bare()],
    goals: [
      { title: "Time to start each of 10,000 light actors", metric: "each", beside: ["Worker"] },
      { title: "Memory of each light actor", metric: "footprint", beside: ["Worker"] },
      {
        title: "Memory of each actor with its own thread",
        metric: "footprint",
        subject: "actor-core",
        beside: ["Worker"],
      },
    ],
  },
  {
    name: "sleepers",
    title: "10,000 pool tasks that each sleep for a second",
    job: { trial: "sleepers", count: 10_000 },
    contenders: [ours()],
    goals: [{ target: { under: 1250 } }],
  },
  {
    name: "receive-all",
    title: "1M messages written to a file through `receiveAll`",
    job: { trial: "write", count: 1_000_000, kind: "message", files: ["out.log"] },
    contenders: [ours("receiveAll", { mode: "receiveAll" }), ours("receive")],
    goals: [{ beside: ["receive"], target: { better: 4 } }],
  },
  {
    name: "port-growth",
    title: "Time of 5M messages",
    job: { trial: "port", count: 500_000 },
    contenders: [ours("5M messages", { count: 5_000_000 }), ours("500,000 messages")],
    goals: [{ beside: ["500,000 messages"], target: { within: 11 } }],
    roundsFactor: 0.6,
  },
  {
    name: "shareable",
    title: "`makeShareable` on a chain of 1M objects",
    job: { trial: "shareable", count: 100_000 },
    contenders: [ours("1M objects", { count: 1_000_000 }), ours("100,000 objects")],
    goals: [{ beside: ["100,000 objects"], target: { within: 11 } }],
  },
]
