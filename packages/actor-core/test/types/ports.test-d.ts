import { type Actor, Port, select } from "@log-shout/actor-core"
import { expectTypeOf } from "vitest"

type Job = { kind: "add"; n: number } | { kind: "stop" }
const jobs = new Port<Job>({ capacity: 8 })

expectTypeOf(jobs.send({ kind: "stop" })).toEqualTypeOf<Port<Job>>()
expectTypeOf(jobs.receive({ timeout: 5 })).toEqualTypeOf<Promise<Job>>()
expectTypeOf(jobs.tryReceive()).toEqualTypeOf<{ value: Job } | undefined>()
expectTypeOf(jobs.receiveAll({ max: 3 })).toEqualTypeOf<Promise<Job[]>>()
// @ts-expect-error An "add" has a number.
jobs.send({ kind: "add" })
// @ts-expect-error There is no such kind.
await jobs.sendWhenReady({ kind: "jump" })
// @ts-expect-error The port holds jobs.
jobs satisfies Port<number>
// @ts-expect-error What a variable expects does not decide what a port holds.
export const guessed: number = await new Port().receive()

// A predicate narrows.
expectTypeOf(await jobs.receiveIf((job) => job.kind === "add")).toEqualTypeOf<{
  kind: "add"
  n: number
}>()

declare const worker: Actor<string, number>
expectTypeOf(await select([jobs, worker])).toEqualTypeOf<
  { source: Port<Job>; value: Job } | { source: Actor<string, number>; value: string }
>()
declare const workers: Array<Actor<number>>
expectTypeOf((await select(workers)).value).toEqualTypeOf<number>()
// @ts-expect-error A promise is neither a port nor an actor.
await select([Promise.resolve(1)])
