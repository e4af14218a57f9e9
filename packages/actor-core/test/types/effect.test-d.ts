import type {
  Actor,
  ActorError,
  ClosedError,
  Port,
  RemoteError,
  Self,
  TimeoutError,
  Wrapper,
} from "@log-shout/actor-core"
import {
  ActorPool,
  type EffectActor,
  join,
  receive,
  select,
  send,
  spawn,
  stream,
  value,
  wrap,
} from "@log-shout/actor-core/effect"
import * as Effect from "effect/Effect"
import type * as Stream from "effect/Stream"
import { expectTypeOf } from "vitest"

type General = ActorError<"ActorError">
type TooLarge = { readonly _tag: "TooLarge"; readonly n: number }

declare const double: (self: Self<number>, limit: number) => Effect.Effect<number, TooLarge>
declare const needy: () => Effect.Effect<number, never, ActorPool>
declare const plain: Actor<Effect.Effect<string, TooLarge>>
declare const port: Port<string>
declare const errorOf: <Failure>(effect: Effect.Effect<unknown, Failure, unknown>) => Failure
declare class Counter {
  constructor(start: number)
  increment(): number
}

expectTypeOf(receive(port)).toEqualTypeOf<Effect.Effect<string, ClosedError | General>>()
expectTypeOf(errorOf(receive(port, { timeout: 1 }))).toEqualTypeOf<
  ClosedError | General | TimeoutError
>()
expectTypeOf(stream(port)).toEqualTypeOf<Stream.Stream<string, General>>()
expectTypeOf(value(plain)).toEqualTypeOf<Effect.Effect<string, TooLarge | RemoteError | General>>()

void Effect.gen(function* () {
  const actor = yield* spawn(double, { args: [10] })
  expectTypeOf(actor).toEqualTypeOf<EffectActor<number, TooLarge, number>>()
  expectTypeOf(value(actor)).toEqualTypeOf<
    Effect.Effect<number, TooLarge | RemoteError | General>
  >()
  expectTypeOf(errorOf(join(actor))).toEqualTypeOf<TooLarge | RemoteError | General>()
  expectTypeOf(
    yield* Effect.catchTag(value(actor), "TooLarge", ({ n }) => Effect.succeed(n)),
  ).toBeNumber()
  expectTypeOf((yield* select([port, actor])).value).toEqualTypeOf<string | number>()
  expectTypeOf(errorOf(select([port, actor]))).toEqualTypeOf<
    ClosedError | TooLarge | RemoteError | General
  >()
  yield* send(actor, 1)

  const inline = yield* spawn(async (self, n: number) => [self.actor.id + n], { args: [1] })
  expectTypeOf(value(inline)).toEqualTypeOf<Effect.Effect<number[], RemoteError | General>>()
  expectTypeOf(yield* wrap(Counter, { args: [0] })).toEqualTypeOf<Wrapper<Counter>>()

  const pool = yield* ActorPool
  expectTypeOf(yield* pool.run((_, n: number) => `${n}`, { args: [1] })).toBeString()
  expectTypeOf(yield* pool.spawn(double, { args: [1] })).toEqualTypeOf<typeof actor>()

  // @ts-expect-error The actor takes numbers.
  yield* send(actor, "one")
  // @ts-expect-error The port takes strings.
  yield* send(port, 1)
  // @ts-expect-error The body needs its limit.
  yield* spawn(double)
  // @ts-expect-error The caller's services do not reach another thread.
  yield* spawn(needy)
})

// @ts-expect-error An actor needs a scope.
void Effect.runPromise(spawn(() => 1))
