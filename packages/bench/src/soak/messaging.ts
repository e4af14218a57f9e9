// The messaging half of a lap. Each part audits what it receives, and throws at the first fault.
import { deepEqual, equal, ok } from "node:assert/strict"
import {
  type Actor,
  CrashedError,
  type Pool,
  Port,
  spawn,
  supervise,
  wrap,
} from "@log-shout/actor-core"
import { Counter, fragile, type Letter, sender, task } from "./bodies.ts"
import { ended, reached } from "./logging.ts"
import { countOf, isIntact, newTally, numbered } from "./numbered.ts"
import type { Random } from "./random.ts"
import { did } from "./reports.ts"

/** Two actors send to one port, and the first is killed as it does. */
export async function sendAndKill(random: Random): Promise<void> {
  const port = new Port<Letter>(random.oneIn(2) ? { capacity: random.between(16, 512) } : {})
  const count = random.between(2000, 10_000)
  const killAt = random.between(1, count)
  const [doomed, spared] = [newTally(0), newTally(1)]
  const victim = spawn(sender, { args: [doomed, count * 5, port] })
  const survivor = spawn(sender, { args: [spared, count, port] })
  const killed = reached(doomed, killAt).then(() => victim.kill({ grace: 0 }))
  const sent = Promise.all([ended(victim, true), ended(survivor, false), killed])
  const [[fromDoomed, fromSpared]] = await Promise.all([
    takeAll(port),
    sent.then(() => port.close()),
  ])
  const extra = fromDoomed - countOf(doomed)
  ok(extra === 0 || extra === 1, `${fromDoomed} of a killed sender's ${countOf(doomed)} arrived.`)
  equal(fromSpared, count, `${fromSpared} of ${count} messages arrived.`)
  did("kills")
  did("messages", fromDoomed + fromSpared)
}

async function takeAll(port: Port<Letter>): Promise<[number, number]> {
  const next: [number, number] = [0, 0]
  for await (const letter of port) {
    const { source, seq, bytes } = letter
    const expected = next[source as 0 | 1]++
    equal(seq, expected, `Message ${seq} arrived where ${expected} was due.`)
    ok(isIntact(letter), `Message ${seq} is torn.`)
    if (seq % 211 === 0) deepEqual(bytes, new Uint8Array(4096).fill(seq))
  }
  return next
}

/** In every other lap, one of the tasks ends its thread. */
export async function runTasks(random: Random, pool: Pool, concurrency: number): Promise<void> {
  const count = random.between(500, 3000)
  const fatal = random.oneIn(2) ? random.between(0, count - 1) : -1
  const runs = new Int32Array(new SharedArrayBuffer(4 * count))
  const outcomes = await Promise.allSettled(
    Array.from({ length: count }, (_, seq) => pool.run(task, { args: [runs, seq, seq === fatal] })),
  )
  let failed = 0
  outcomes.forEach((outcome, seq) => {
    equal(runs[seq], 1, `Task ${seq} ran ${runs[seq]} times, and was ${outcome.status}.`)
    if (outcome.status === "fulfilled") deepEqual(outcome.value, numbered(0, seq))
    else if (outcome.reason instanceof CrashedError) failed++
    else throw outcome.reason
  })
  const isFair = fatal < 0 ? failed === 0 : failed >= 1 && failed <= concurrency
  ok(isFair, `${failed} tasks failed, with ${fatal < 0 ? "no" : "one"} dead thread.`)
  did("pool tasks", count)
  did("crashes", fatal < 0 ? 0 : 1)
}

/** One supervised actor, which lives through the whole soak and crashes once in each lap. */
export function supervision(): (random: Random) => Promise<void> {
  const out = new Port<[number, number]>()
  const actor: Actor<void, number> = supervise(fragile, {
    args: [newTally(0), out],
    maxRestarts: 1000,
  })
  let next = 0
  return async (random) => {
    const first = next
    next += random.between(100, 2000)
    const crashAt = random.between(first, next - 1)
    for (let seq = first; seq < next; seq++) {
      if (seq === crashAt) actor.send(-1)
      actor.send(seq)
    }
    // Each run of the body has a thread of its own, so the answers of two runs may overtake each other.
    const unanswered = new Set(Array.from({ length: next - first }, (_, n) => first + n))
    while (unanswered.size > 0) {
      const [seq, turn] = await out.receive()
      equal(seq, turn, `Message ${seq} was handled in turn ${turn}.`)
      ok(unanswered.delete(seq), `Message ${seq} was answered twice.`)
    }
    did("messages", next - first)
    did("crashes")
  }
}

/** Kills an object's actor with calls pending. Those that were answered come first, in order. */
export async function callAndKill(random: Random): Promise<void> {
  const wrapper = wrap(Counter)
  const calls = Array.from({ length: random.between(500, 3000) }, () => wrapper.stub.next())
  const settled = Promise.allSettled(calls)
  await random.pick(calls)
  await Promise.all([wrapper.actor.kill({ grace: 0 }), wrapper.join()])
  let answered = 0
  for (const [seq, outcome] of (await settled).entries()) {
    if (outcome.status === "fulfilled") deepEqual([outcome.value, answered++], [seq, seq])
    else if (!(outcome.reason instanceof CrashedError)) throw outcome.reason
  }
  did("stub calls", calls.length)
  did("kills")
}
