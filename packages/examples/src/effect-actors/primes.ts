import { type Port, type Self, shareModule } from "@log-shout/actor-core"
import * as Actors from "@log-shout/actor-core/effect"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"

export class NotPrime extends Data.TaggedError("NotPrime")<{ readonly factor: number }> {}

function leastFactor(n: number): number {
  for (let factor = 2; factor * factor <= n; factor++) if (n % factor === 0) return factor
  return n
}

/** A body that returns an Effect. Its failure reaches the caller's error channel. */
export function certify(_: Self, n: number): Effect.Effect<string, NotPrime> {
  const factor = leastFactor(n)
  return factor === n ? Effect.succeed("prime") : Effect.fail(new NotPrime({ factor }))
}

/** Never ends by itself: the caller's scope ends it. */
export const sendPrimes = (_: Self, out: Port<number>) =>
  Effect.gen(function* () {
    for (let n = 2; ; n++) if (leastFactor(n) === n) yield* Actors.sendWhenReady(out, n)
  })

shareModule(import.meta.url, { NotPrime, certify, sendPrimes })
