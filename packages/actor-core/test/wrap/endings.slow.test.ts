import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import {
  Actor,
  CrashedError,
  Port,
  StoppedError,
  spawn,
  TimeoutError,
  wrap,
} from "@log-shout/actor-core"
import { describe, expect, test } from "vitest"
import { failureOf, places, wrapped } from "./wrapped.ts"

class Counter {
  count = 0
  constructor(failure) {
    if (failure) throw failure
  }
  increment() {
    return ++this.count
  }
  async slowly() {
    await new Promise((resolve) => setTimeout(resolve, 5))
    return ++this.count
  }
  spin(started) {
    for (started.send(true); ; );
  }
  stray() {
    return new Promise(() => setTimeout(() => Promise.reject(new Error("stray"))))
  }
}

describe.each(places)("stopping an object $place", ({ local }) => {
  test("lets accepted calls finish, and refuses later ones in every actor", async () => {
    const wrapper = wrapped(Counter, { local })
    const { stub } = wrapper
    await expect(wrapper.join({ timeout: 1 })).rejects.toThrow(TimeoutError)
    const accepted = [stub.slowly(), stub.slowly()]
    expect(wrapper.status).toBe("running")
    const refused = failureOf(wrapper.stop().stub.increment())
    expect(await refused).toBeInstanceOf(StoppedError)
    expect(await Promise.all(accepted)).toEqual([1, 2])
    expect((await wrapper.stop().join()).status).toBe("stopped")
    expect(await failureOf(stub.count)).toBeInstanceOf(StoppedError)

    const latecomer = async (_, wrapper) => (await wrapper.join()).stub.increment().catch((e) => e)
    expect(await spawn(latecomer, { args: [wrapper] }).value()).toBeInstanceOf(StoppedError)
  })

  test("works from another actor, after that one's unawaited calls", async () => {
    const wrapper = wrapped(Counter, { local })
    const done = new Port()
    const stopper = async (_, wrapper, done) => {
      for (let n = 0; n < 3; n++) void wrapper.stub.slowly().then((count) => done.send(count))
      await wrapper[Symbol.asyncDispose]()
    }
    await Promise.all([wrapper.join(), spawn(stopper, { args: [wrapper, done] }).join()])
    expect(await done.receiveAll()).toEqual([1, 2, 3])
  })
})

test("calls still run when their caller has ended without waiting", async () => {
  const wrapper = wrapped(Counter)
  await spawn((_, stub) => void [stub.slowly(), stub.slowly(), stub.increment()], {
    args: [wrapper.stub],
  }).join()
  expect((await wrapper.stop().recover()).count).toBe(3)
})

test("one actor may recover the object, again if it likes", async () => {
  const count = Actor.count
  const wrapper = wrapped(Counter)
  await wrapper.stub.increment()
  await wrapper.stop().join()
  expect(Actor.count).toBe(count)
  const object = await wrapper.recover()
  expect([object instanceof Counter, object.increment()]).toEqual([true, 2])
  expect(await wrapper.recover()).toBe(object)
  const second = spawn((_, wrapper) => wrapper.recover().catch((e) => e), { args: [wrapper] })
  expect(await second.value()).toMatchObject({ code: "ERR_ACTOR_NOT_OWNER" })
})

test("a local object, or one that cannot cross, is not recovered", async () => {
  await expect(wrap(Counter, { local: true }).stop().recover()).rejects.toThrow("local wrapper")
  class Secret {
    #code = 1
    reveal() {
      return this.#code
    }
  }
  const wrapper = wrapped(Secret)
  expect(await wrapper.stub.reveal()).toBe(1)
  await expect(wrapper.stop().recover()).rejects.toThrow("#private members")
  expect(wrapper.status).toBe("stopped")
})

test("a constructor that throws is a crash, with the cause", async () => {
  const wrapper = wrapped(Counter, { args: [new EvalError("no parts")] })
  const failure = await failureOf(wrapper.stub.increment())
  expect([failure instanceof CrashedError, failure.cause instanceof EvalError]).toEqual([
    true,
    true,
  ])
  expect((await wrapper.stop().join()).status).toBe("crashed")
  await expect(wrapper.stub.increment()).rejects.toThrow(CrashedError)
  await expect(wrapper.recover()).rejects.toThrow(CrashedError)
})

test("a stray rejection fails the running call and those behind it", async () => {
  const { stub } = wrapped(Counter)
  const failures = await Promise.all([stub.stray(), stub.increment()].map(failureOf))
  expect(failures).toMatchObject(
    Array(2).fill({ name: "CrashedError", cause: { message: "stray" } }),
  )
})

test("a kill ends even a method that never returns", async () => {
  const wrapper = wrapped(Counter)
  const started = new Port()
  const spinning = failureOf(wrapper.stub.spin(started))
  await started.receive()
  await wrapper.actor.kill({ grace: 1 })
  expect(await spinning).toMatchObject({
    name: "CrashedError",
    cause: { code: "ERR_ACTOR_KILLED" },
  })
})

test("a kill halfway through a reply still settles the call", async () => {
  class Stalling {
    // `depart` runs when a message has been counted into its port and is not yet written.
    reply(started) {
      const portable = Symbol.for("@log-shout/actor-core/portable")
      const depart = () => {
        for (started.send(true); ; );
      }
      return { [portable]: () => ({ ...started[portable](), depart }) }
    }
  }
  const wrapper = wrapped(Stalling)
  const started = new Port()
  const call = failureOf(wrapper.stub.reply(started))
  await started.receive()
  await wrapper.actor.kill({ grace: 0 })
  expect(await call).toBeInstanceOf(CrashedError)
})

test.each([0, 100])(
  "a kill under load, with a grace of %i ms, settles every call",
  async (grace) => {
    const wrapper = wrapped(Counter)
    const busy = new Port()
    const load = async (_, stub, busy) => {
      const counts = []
      const lane = async () => {
        for (;;) if (counts.push(await stub.increment()) === 500) busy.send(true)
      }
      const endings = await Promise.allSettled(Array.from({ length: 50 }, lane))
      return { counts, errors: endings.map(({ reason }) => reason.name) }
    }
    const args = [wrapper.stub, busy]
    const callers = [
      load(undefined, ...args),
      spawn(load, { args }).value(),
      spawn(load, { args }).value(),
    ]
    for (const _ of callers) await busy.receive()
    await wrapper.actor.kill({ grace })
    const results = await Promise.all(callers)
    expect(results.flatMap(({ errors }) => errors)).toEqual(Array(150).fill("CrashedError"))
    const counts = results.flatMap(({ counts }) => counts).sort((a, b) => a - b)
    expect(counts.findIndex((count, index) => count !== index + 1)).toBe(-1)
    expect((await wrapper.join()).status).toBe("crashed")
  },
)

test("a local wrapper crashes when its actor ends", async () => {
  const out = new Port()
  const host = spawn(
    async (self, out) => {
      const { wrap } = await self.import("@log-shout/actor-core")
      out.send(wrap({ hang: () => new Promise(() => self.actor.send("end")) }, { local: true }))
      await self.receive()
    },
    { args: [out] },
  )
  const wrapper = await out.receive()
  await expect(wrapper.stub.hang()).rejects.toThrow(CrashedError)
  expect([(await wrapper.join()).status, wrapper.actor === host]).toEqual(["crashed", true])
})

test.each([
  ["an idle wrapper lets the process end", "idle", "", /^$/],
  ["a pending call keeps the process alive", "pending", "1\n", /^$/],
  ["an object that cannot be recovered stops in silence", "unrecoverable", "stopped\n", /^$/],
  ["a crash that a call reported is not printed", "crashed", "CrashedError\n", /^$/],
  ["a crash that nobody saw is printed", "unseen", "", /no parts/],
  ["a stream that nobody can reach does not hold up a stop", "abandoned", "stopped\n", /^$/],
])("%s", async (_, name, stdout, stderr) => {
  const program = fileURLToPath(new URL("fixtures/program.mjs", import.meta.url))
  const output = await promisify(execFile)(process.execPath, ["--expose-gc", program, name])
  expect(output).toEqual({ stdout, stderr: expect.stringMatching(stderr) })
})
