import { describe, expect, test } from "vitest"
import { app, clean, file, gapIn, groupBy, numbers, prelude, to } from "../support/app.ts"
import { firstGap, jsonLines, lines, project } from "../support/child.ts"

const workers = `import { Worker } from "node:worker_threads"; import { once } from "node:events"\n`
const worker = (source: string) => ({
  "worker.mjs": `${prelude} import { parentPort, workerData } from "node:worker_threads"\n${source}`,
})

describe("a logger that is sent to an actor", () => {
  test("keeps its name, fields, level and redaction, and can travel on", async () => {
    const { run, records } = app(
      to({ out: file() }, { redact: ["password"] }),
      `const log = getLogger("app").child({ job: 7 }, { level: "debug" })
       await spawn(async (self, log) => {
         log.debug("first", { password: "secret" })
         await self.spawn((_, log) => log.debug("second"), { args: [log.child({ step: 2 })] }).join()
       }, { args: [log] }).join()`,
    )
    expect(await run()).toMatchObject(clean)
    const [first, second] = records("app.log")
    expect(first).toMatchObject({ name: "app", job: 7, level: 20, msg: "first" })
    expect(first.password).not.toBe("secret")
    expect(second).toMatchObject({ name: "app", job: 7, step: 2, msg: "second" })
    expect(new Set([0, first.thread, second.thread]).size).toBe(3)
  })

  test("works in an actor that was started before log-shout was imported", async () => {
    const { run } = project({
      "main.mjs": `import { spawn } from "@log-shout/actor-core"
        const early = spawn(async (self) => (await self.receive()).info("from afar"))
        const { getLogger } = await import("log-shout")
        early.send(getLogger("app"))`,
    })
    expect(await run()).toMatchObject({
      ...clean,
      stdout: expect.stringContaining("app: from afar"),
    })
  })

  test("keeps order with a logger that the actor gets for itself", async () => {
    const { run, records } = app(
      to({ out: file() }),
      `await spawn(async (self, sent) => {
         const own = (await self.import("log-shout")).getLogger("own")
         for (let n = 0; n < 10_000; n++) (n % 3 ? own : sent).info("record", { n })
       }, { args: [getLogger("sent")] }).join()`,
    )
    expect(await run()).toMatchObject(clean)
    expect(gapIn(records("app.log"), 10_000)).toBeUndefined()
  })
})

describe("getLogger in another thread", () => {
  test("reaches the same IO actor while the main thread is blocked, and follows configure", async () => {
    const { run, records, report } = app(
      {},
      `${workers}
       await configure({ config: ${JSON.stringify(to({ out: file("a.log") }))} })
       new Worker("./worker.mjs")
       blockUntil(() => text("a.log").includes("hello"))
       configure({ config: ${JSON.stringify(to({ out: file("b.log") }, { defaultLevel: "debug" }))} })
       blockUntil(() => text("b.log").includes("now at debug"))
       await flush()
       report(stats().out.written)`,
      worker(`const log = getLogger("worker")
        log.info("hello")
        blockUntil(() => log.isEnabled("debug"))
        log.debug("now at debug")`),
    )
    expect(await run()).toMatchObject({ ...clean, stdout: "" })
    expect(records("b.log")).toMatchObject([{ name: "worker", msg: "now at debug" }])
    expect(report()).toBe(1)
  })

  test("lets piscina's tasks log into the main thread's file", async () => {
    const { run, records, report } = app(
      {},
      `import { Piscina } from "piscina"
       await configure({ config: ${JSON.stringify(to({ out: file() }))} })
       const pool = new Piscina({ filename: new URL("./worker.mjs", import.meta.url).href, maxThreads: 3 })
       await Promise.all(Array.from({ length: 30 }, (_, task) => pool.run(task)))
       await pool.destroy()
       await flush()
       report(stats().out.written)`,
      worker(`export default (task) => count(getLogger("task"), 0, 100, { task })`),
      ["piscina"],
    )
    expect(await run()).toMatchObject(clean)
    const tasks = [...groupBy(records("app.log"), "task").values()]
    expect(tasks.map((task) => gapIn(task, 100))).toEqual(Array(30).fill(undefined))
    expect(report()).toBe(3000)
  })

  test("drains at its own end if the main thread never imported log-shout", async () => {
    const { run, records } = app(to({ out: file() }), "", {
      "main.mjs": `${workers} new Worker("./worker.mjs")`,
      ...worker(`count(getLogger("app"), 0, 1000)`),
    })
    expect(await run()).toMatchObject(clean)
    expect(gapIn(records("app.log"), 1000)).toBeUndefined()
  })
})

test("an actor that alone has imported log-shout drains when it ends", async () => {
  const { run, records } = app(to({ out: file() }), "", {
    "main.mjs": `import { spawn } from "@log-shout/actor-core"
      spawn(async (self) => (await self.import("log-shout")).getLogger("app").info("record", { n: 0 }))`,
  })
  expect(await run()).toMatchObject(clean)
  expect(gapIn(records("app.log"), 1)).toBeUndefined()
})

describe("a worker that is the first to configure", () => {
  const config = to({ out: file(), recent: { type: "memory" } })

  test("leaves logging running when it ends, with what a memory handler held", async () => {
    const { run, records, report } = app(
      config,
      `${workers}
       const worker = new Worker("./worker.mjs")
       await once(worker, "message")
       await until(() => stats().recent.written === 100 && Actor.count === 3)
       worker.postMessage("end")
       await once(worker, "exit")
       count(getLogger("app"), 100, 200)
       report(await readMemory("recent"))`,
      worker(`count(getLogger("app"), 0, 100)
        await flush()
        parentPort.once("message", () => {}).postMessage("logged")`),
    )
    expect(await run()).toMatchObject(clean)
    expect(gapIn(records("app.log"), 200)).toBeUndefined()
    expect(lines(report())).toHaveLength(200)
  })

  test("leaves it running even if it ends while the main thread is blocked", async () => {
    const { run, records, report } = app(
      config,
      `${workers}
       new Worker("./parent.mjs")
       blockUntil(() => fs.existsSync("ended"))
       count(getLogger("app"), 4000, 5000)
       report(await readMemory("recent"))`,
      {
        "parent.mjs": `${workers} import { writeFileSync } from "node:fs"
          new Worker("./worker.mjs").on("exit", () => writeFileSync("ended", ""))`,
        ...worker(`count(getLogger("app"), 0, 4000)`),
      },
    )
    expect(await run()).toMatchObject(clean)
    expect(gapIn(records("app.log"), 5000)).toBeUndefined()
    expect(gapIn(jsonLines(report()), 5000)).toBeUndefined()
  })

  test("loses nothing if it is terminated at once", async () => {
    const { run, records } = app(
      config,
      `${workers}
       const worker = new Worker("./worker.mjs")
       blockUntil(() => fs.existsSync("logged"))
       await worker.terminate()`,
      worker(`count(getLogger("app"), 0, 100); fs.writeFileSync("logged", ""); for (;;);`),
    )
    expect(await run()).toMatchObject(clean)
    expect(firstGap([...new Set(numbers(records("app.log")))], 100)).toBeUndefined()
  })

  test("shares one configuration with others that race it", async () => {
    const { run, records, report } = app(
      to({ out: file() }),
      `${workers}
       const gate = new Int32Array(new SharedArrayBuffer(4))
       const all = [0, 1, 2, 3].map(() => new Worker("./worker.mjs", { workerData: gate }))
       await Promise.all(all.map((worker) => once(worker, "exit")))
       await flush()
       report(stats().out.written)`,
      worker(`Atomics.add(workerData, 0, 1)
        while (Atomics.load(workerData, 0) < 4);
        count(getLogger("app"), 0, 1000)`),
    )
    expect(await run()).toMatchObject(clean)
    const threads = [...groupBy(records("app.log"), "thread").values()]
    expect(threads.map((thread) => gapIn(thread, 1000))).toEqual(Array(4).fill(undefined))
    expect(report()).toBe(4000)
  })
})

test("eight actors and the main thread log into one rotating file under repeated configure", async () => {
  const configs = ["1MB", "2MB", "256KB"].map((bufferSize, i) =>
    to({ [`out${i % 2}`]: file("app.log", { bufferSize, rotate: { size: "8MB" } }) }),
  )
  const { run, archives, read } = app(
    configs[0],
    `const configs = ${JSON.stringify(configs)}
     const log = getLogger("app")
     const actors = Array.from({ length: 8 }, () => spawn((self, log) => {
       for (let n = 0; n < 100_000; n++) log.info("record", { n })
     }, { args: [log] }))
     for (let round = 0; round < 10 || actors.some(({ status }) => status === "running"); round++) {
       const configured = configure({ config: configs[round % 3] })
       if (round < 10) count(log, 10_000 * round, 10_000 * (round + 1))
       await configured
     }`,
  )
  expect(await run()).toMatchObject(clean)
  const seen = new Map<number, number[]>()
  for (const name of [...archives(), "app.log"]) {
    for (const line of lines(read(name))) {
      const { thread, n } = JSON.parse(line)
      if (!seen.get(thread)?.push(n)) seen.set(thread, [n])
    }
  }
  expect([...seen.values()].map((ns) => firstGap(ns, 100_000))).toEqual(Array(9).fill(undefined))
})

test("threads that configure at the same time lose no record and leave one IO actor", async () => {
  const configs = ["64KB", "128KB"].map((bufferSize) =>
    to({ out: file("app.log", { bufferSize }) }),
  )
  const { run, records } = app(
    configs[0],
    `${workers}
     getLogger("app")
     await Promise.all([0, 1].map(() => once(new Worker("./worker.mjs"), "exit")))
     await until(() => Actor.count === 2)`,
    worker(`const configs = ${JSON.stringify(configs)}
      for (let round = 0; round < 5; round++) {
        const configured = configure({ config: configs[round % 2] })
        count(getLogger("app"), 1000 * round, 1000 * (round + 1))
        await configured
      }`),
  )
  expect(await run()).toMatchObject(clean)
  const threads = [...groupBy(records("app.log"), "thread").values()]
  expect(threads.map((thread) => gapIn(thread, 5000))).toEqual([undefined, undefined])
})

test("a record is not doubled at one handler when another is replaced during the call", async () => {
  const configs = ["4KB", "8KB"].map((bufferSize) =>
    to({ steady: file("steady.log"), changing: file("changing.log", { bufferSize }) }),
  )
  const { run, records, report } = app(
    configs[0],
    `const configs = ${JSON.stringify(configs)}
     const stop = new Int32Array(new SharedArrayBuffer(4))
     const actor = spawn((self, log, stop) => {
       let n = 0
       while (Atomics.load(stop, 0) === 0) log.info("record", { n: n++ })
       return n
     }, { args: [getLogger("app"), stop] })
     for (let round = 1; round <= 8; round++) {
       await until(() => stats().changing.queuedBytes > 0)
       await configure({ config: configs[round % 2] })
     }
     Atomics.store(stop, 0, 1)
     report(await actor.value())`,
  )
  expect(await run()).toMatchObject(clean)
  expect(gapIn(records("steady.log"), report())).toBeUndefined()
  expect(gapIn(records("changing.log"), report())).toBeUndefined()
})

/** Each kill costs a thread, so the full thousand runs only where LOG_SHOUT_KILLS asks for it. */
const kills = Number(process.env.LOG_SHOUT_KILLS ?? 40)

test(`${kills} actors killed in mid-call tear no line and leave the handler working`, {
  timeout: 120_000 + 500 * kills,
}, async () => {
  const { run, records, report } = app(
    to({ out: file("app.log", { bufferSize: "16KB" }) }),
    `const log = getLogger("app")
     await Promise.all([0, 1].map(async () => {
       for (let i = 0; i < ${kills / 2}; i++) {
         const calls = new Int32Array(new SharedArrayBuffer(4))
         const actor = spawn((self, log, calls) => {
           for (let n = 0; ; n++) {
             log.info("x".repeat(n % 50 === 49 ? 40_000 : 20), { n })
             Atomics.store(calls, 0, n + 1)
           }
         }, { args: [log, calls] })
         await until(() => Atomics.load(calls, 0) > 0)
         await Promise.allSettled([actor.join(), actor.kill({ grace: 0 })])
       }
     }))
     log.info("alive", { n: 0 })
     await flush()
     report({ ...stats().out, actors: Actor.count })`,
  )
  expect(await run()).toMatchObject(clean)
  const all = records("app.log")
  const threads = [...groupBy(all, "thread").values()]
  expect(threads).toHaveLength(kills + 1)
  expect(threads.flatMap((thread) => gapIn(thread, thread.length) ?? [])).toEqual([])
  expect(report()).toMatchObject({ written: all.length, dropped: 0, queuedBytes: 0, actors: 2 })
})

test("the buffer of an actor that was killed goes to the next one", async () => {
  const bufferSize = 64 * 2 ** 20
  const { run, report } = app(
    to({ out: file("app.log", { bufferSize }) }),
    `import { getEnvironmentData } from "node:worker_threads"
     const { arena } = getEnvironmentData("@log-shout/actor-core/arena@2")
     const sizes = []
     for (let round = 1; round <= 5; round++) {
       const actor = spawn((_, log) => { log.info("once"); for (;;); }, { args: [getLogger("app")] })
       await until(() => stats().out.written === round)
       await Promise.allSettled([actor.join(), actor.kill({ grace: 0 })])
       // The table of buffers has a row for each that was ever made.
       sizes.push(arena.byteLength)
     }
     report(sizes)`,
  )
  expect(await run()).toMatchObject(clean)
  expect(report().slice(2)).toEqual(Array(3).fill(report()[1]))
})

describe("LoggingActor", () => {
  const config = { loggers: { app: { level: "debug" } } }
  const start = `import { LoggingActor } from "log-shout"\n`

  test("runs a self-contained class with the rule of one name and the name of the class", async () => {
    const { run, report } = app(
      config,
      `${start}
       class MyJob {
         static run(logger, a, b) {
           logger.debug(\`some background task \${a} \${b}\`)
           return a + b
         }
       }
       report(await LoggingActor.start({ target: MyJob, name: "app", args: [1, 4] }).value())`,
    )
    const stdout = expect.stringMatching(/\/[1-9]\d*\] D -- MyJob: some background task 1 4\n$/)
    expect(await run()).toMatchObject({ ...clean, stdout })
    expect(report()).toBe(5)
  })

  test("runs a class from a shared module, and reports what it throws", async () => {
    const { run, report } = app(
      config,
      `${start} import { Import } from "./jobs.mjs"
       report(await LoggingActor.start({ target: Import }).value().catch((error) => error.cause.message))`,
      {
        "jobs.mjs": `${prelude}
          const reason = "no rows"
          export class Import {
            static async run(logger) {
              logger.info("starting")
              throw new Error(reason)
            }
          }
          shareModule(import.meta.url, { Import })`,
      },
    )
    expect((await run()).stdout).toMatch(/I -- Import: starting\n$/)
    expect(report()).toBe("no rows")
  })

  test("refuses a class that uses an outer variable, and a target without run", async () => {
    const { run, report } = app(
      config,
      `${start}
       const outer = 1
       report([class Leaky { static run() { return outer } }, class Idle {}].map((target) => {
         try { LoggingActor.start({ target, name: "app" }) } catch (error) { return String(error) }
       }))`,
    )
    await run()
    expect(report()).toEqual([
      expect.stringMatching(/^IsolationError.*outer/s),
      expect.stringMatching(/^TypeError.*static run/),
    ])
  })
})
