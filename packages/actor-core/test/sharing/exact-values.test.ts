import { IsolationError, makeShareable, Port, shareableFn, spawn } from "@log-shout/actor-core"
import {
  BigDecimal,
  Cause,
  Chunk,
  DateTime,
  Duration,
  Effect,
  Equal,
  Exit,
  HashMap,
  HashSet,
  Option,
  Redacted,
  Result,
} from "effect"
import { describe, expect, test } from "vitest"
import { startNeighbour, thrownBy } from "../support/actors.ts"
import {
  Memoizing,
  Minified,
  Reference,
  Secretive,
  Unlisted,
  Vector,
} from "./fixtures/prototypes.mjs"

const neighbour = startNeighbour()
const refusalOf = (value) => thrownBy(() => neighbour.actor.send({ part: [value] }))

test("an instance of a function with an assigned prototype keeps its methods", async () => {
  expect(await neighbour.run((vector) => vector.length(), new Vector(3, 4))).toBe(5)
})

test("a WeakMap that only a method fills is taken for a cache", async () => {
  expect(await neighbour.run((object) => object.answer(), new Memoizing())).toBe(42)
})

test.each([
  ["an object with inherited defaults", Object.create({ retries: 3 })],
  ["an instance of an unlisted heir of a listed class", new Unlisted()],
  ["an array with another prototype", Object.setPrototypeOf([1], { sum() {} })],
  ["an array's iterator", [1].values()],
  ["an instance with minified private fields", new Minified()],
  ["an instance with its state in a WeakMap", new Secretive()],
  ["an instance of a listed subclass of WeakRef", new Reference({})],
  ["an Effect", Effect.sync(() => 1)],
])("%s is refused by its path", (_, value) => {
  expect(refusalOf(value)).toMatchObject({
    code: "ERR_ACTOR_CANNOT_CROSS",
    message: expect.stringContaining("Cannot send message.part[0]: "),
  })
})

test("a dictionary with an empty prototype chain arrives as a plain object", async () => {
  const query = Object.assign(Object.create(Object.create(null)), { page: "2" })
  expect(await neighbour.echo(query)).toStrictEqual({ page: "2" })
})

test("process.env is copied, even in a move", async () => {
  const path = await spawn((self) => {
    const port = self.port().send(process.env, { move: true })
    return [port.tryReceive().value.PATH, process.env.PATH]
  }).value()
  expect(path).toEqual([process.env.PATH, process.env.PATH])
})

test("an outer variable that hides a global is refused, though the same text ran before", async () => {
  expect(await spawn(() => typeof performance.now).value()).toBe("function")
  {
    const performance = { now: 1 }
    for (const make of [spawn, shareableFn]) {
      const refusal = thrownBy(() => make(() => typeof performance.now))
      expect(refusal).toBeInstanceOf(IsolationError)
      expect(refusal.variables).toEqual(["performance"])
    }
  }
})

describe("Effect's data types", () => {
  const values = {
    some: Option.some({ a: Option.none() }),
    results: [Result.succeed(1), Result.fail("no")],
    exits: [Exit.succeed(1), Exit.fail("no")],
    cause: Cause.combine(Cause.die("defect"), Cause.interrupt(7)),
    durations: [
      Duration.seconds(5),
      Duration.nanos(5n),
      Duration.infinity,
      Duration.negativeInfinity,
    ],
    times: [
      DateTime.makeUnsafe(5),
      ...["Europe/Paris", 3_600_000].map((timeZone) => DateTime.makeZonedUnsafe(5, { timeZone })),
    ],
    chunk: Chunk.appendAll(Chunk.make(1, 2), Chunk.make(3)),
    map: HashMap.make([{ key: 1 }, HashSet.make(Option.some(2))]),
    decimal: BigDecimal.make(15n, 1),
    secret: Redacted.make("hunter2", { label: "password" }),
  }

  test("arrive equal, from another thread and from this one", async () => {
    for (const back of [await neighbour.echo(values), await new Port().send(values).receive()]) {
      for (const [name, sent] of Object.entries(values)) {
        expect(Equal.equals(back[name], sent), name).toBe(true)
        expect(String(back[name]), name).toBe(String(sent))
      }
      expect(back.times.slice(1).map((time) => DateTime.zoneToString(time.zone))).toEqual([
        "Europe/Paris",
        "+01:00",
      ])
    }
  })

  test("work with the receiver's own import of Effect", async () => {
    const reveal = async (secret, self) => (await self.import("effect/Redacted")).value(secret)
    expect(await neighbour.run(reveal, values.secret)).toBe("hunter2")
  })

  test("can be frozen and sent", async () => {
    const frozen = makeShareable({ limit: Option.some(3) })
    expect(await neighbour.run(({ limit }) => limit.pipe(({ _tag }) => _tag), frozen)).toBe("Some")
  })

  test("are refused by the path of a bad part, or of a cycle through themselves", () => {
    expect(refusalOf(Option.some({ run() {} })).message).toContain("message.part[0].value.run:")
    const loop = Option.some({})
    loop.value.self = loop
    expect(refusalOf(loop).message).toContain("message.part[0].value.self:")
  })
})
