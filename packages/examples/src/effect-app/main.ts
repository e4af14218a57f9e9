// An Effect app: the YAML decides the levels, and annotations, spans and causes become fields.
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import { layer, named } from "log-shout/effect"

class OutOfStock extends Data.TaggedError("OutOfStock")<{ readonly item: string }> {}

const stock = new Map([["tea", 3]])

const reserve = (item: string): Effect.Effect<void, OutOfStock> =>
  Effect.gen(function* () {
    const left = stock.get(item) ?? 0
    yield* Effect.logDebug("Looked up", { left })
    if (left === 0) return yield* new OutOfStock({ item })
    stock.set(item, left - 1)
  }).pipe(named("app.stock"), Effect.withSpan("reserve"))

const order = (item: string): Effect.Effect<void> =>
  reserve(item).pipe(
    Effect.andThen(Effect.log("Ordered")),
    Effect.catchCause((cause) => Effect.logError("Order failed", cause)),
    Effect.annotateLogs({ item }),
    Effect.withLogSpan("order"),
  )

Effect.forEach(["tea", "coffee"], order).pipe(
  Effect.provide(layer({ path: new URL("log_shout.yml", import.meta.url) })),
  NodeRuntime.runMain,
)
