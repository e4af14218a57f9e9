// A scoped actor that feeds a Stream, and pool tasks whose failures are caught by tag.
import { Actor, Port } from "@log-shout/actor-core"
import * as Actors from "@log-shout/actor-core/effect"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { certify, sendPrimes } from "./primes.ts"

const firstPrimes = Effect.gen(function* () {
  const primes = new Port<number>({ capacity: 4 })
  const producer = yield* Actors.spawn(sendPrimes, { args: [primes] })
  // This thread owns the port, so it stays open if the producer fails. Joining fails the stream then.
  return yield* Actors.stream(primes).pipe(
    Stream.interruptWhen(Actors.join(producer)),
    Stream.take(8),
    Stream.runCollect,
  )
}).pipe(Effect.scoped)

const program = Effect.gen(function* () {
  yield* Console.log(`First primes: ${(yield* firstPrimes).join(" ")}`)
  yield* Console.log(`Actors left: ${Actor.count}`)

  const pool = yield* Actors.ActorPool
  const verdictOn = (n: number) =>
    pool.run(certify, { args: [n] }).pipe(
      Effect.catchTag("NotPrime", ({ factor }) => Effect.succeed(`divisible by ${factor}`)),
      Effect.map((verdict) => `${n} is ${verdict}`),
    )
  const verdicts = yield* Effect.forEach([2 ** 31 - 1, 2 ** 32 + 1], verdictOn, { concurrency: 2 })
  yield* Console.log(verdicts.join("\n"))
})

await Effect.runPromise(Effect.provide(program, Actors.ActorPool.layer({ size: 2 })))
