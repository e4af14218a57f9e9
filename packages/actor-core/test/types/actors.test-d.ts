import {
  Actor,
  type ActorError,
  type ExitNotice,
  Port,
  RemoteError,
  type Self,
  spawn,
} from "@log-shout/actor-core"
import { expectTypeOf } from "vitest"

// Arguments are checked against the body, and the value is what it resolves to.
const add = async (_: Self, a: number, b: number) => a + b
expectTypeOf(spawn(add, { args: [1, 2] }).value()).toEqualTypeOf<Promise<number>>()
// @ts-expect-error A string is no number.
spawn(add, { args: [1, "2"] })
// @ts-expect-error One argument is missing.
spawn(add, { args: [1] })
// @ts-expect-error One argument is too many.
spawn(add, { args: [1, 2, 3] })
// @ts-expect-error The body needs arguments.
spawn(add)
// @ts-expect-error There is no such option.
spawn(() => 1, { deamon: true })
spawn((_, limit?: number) => limit)

// Parameters with no annotation take their types from `args`.
const repeated = spawn((_, text, times) => text.repeat(times), { args: ["ab", 3] })
expectTypeOf(repeated.value()).toEqualTypeOf<Promise<string>>()

// The annotation on `self` types both ends of the mailbox.
const counter = spawn(async (self: Self<number>) => {
  expectTypeOf(await self.receive()).toEqualTypeOf<number>()
  for await (const step of self) expectTypeOf(step).toEqualTypeOf<number>()
  // @ts-expect-error This mailbox holds numbers.
  await self.receive<string>()
  return { done: true }
})
expectTypeOf(counter).toEqualTypeOf<Actor<{ done: boolean }, number>>()
expectTypeOf(counter.send(1)).toEqualTypeOf<typeof counter>()
expectTypeOf(counter.join()).toEqualTypeOf<Promise<typeof counter>>()
expectTypeOf(counter.defaultPort).toEqualTypeOf<Port<number>>()
expectTypeOf(counter.status).toEqualTypeOf<"running" | "exited" | "aborted">()
// @ts-expect-error This mailbox holds numbers.
counter.send("one")
counter satisfies Actor

// Without it, each receive says what it expects.
spawn(
  async (self, out: Port<number>, n: number) => {
    expectTypeOf(await self.receive()).toBeUnknown()
    out.send(n + (await self.receive<number>()))
    expectTypeOf(self.storeIfAbsent("key", async () => 1)).toEqualTypeOf<Promise<number>>()
    const child = self.spawn((_, text: string) => text.length, { args: ["abc"] })
    expectTypeOf(await child.value()).toEqualTypeOf<number>()
    // @ts-expect-error A number is no string.
    self.spawn((_, text: string) => text, { args: [1] })
  },
  { args: [new Port<number>(), 40], name: "adder" },
)

counter.monitor(new Port<ExitNotice>())
counter.monitor(new Port<ExitNotice | string>())
counter.monitor(new Port())
counter.monitor(Actor.current.defaultPort)
// @ts-expect-error A notice does not fit this port.
counter.monitor(new Port<number>())

declare const failure: unknown
if (failure instanceof RemoteError) {
  expectTypeOf(failure).toExtend<ActorError>()
  expectTypeOf(failure.actor).toEqualTypeOf<Actor>()
  expectTypeOf(failure.cause).toBeUnknown()
}
