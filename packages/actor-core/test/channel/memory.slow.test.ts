import { describe, expect, test } from "vitest"
import { inNewProcess } from "./support.ts"

const MB = 2 ** 20
const isLinux = process.platform === "linux"
const writerFile = JSON.stringify(new URL("fixtures/writer.js", import.meta.url).pathname)

// Starting the threads takes over half a minute of CPU time, which other test files compete for.
test("128 threads that all talk to one another and write to a channel share under 64 MB", async () => {
  const [frames, bytes] = await inNewProcess(`
    const [done, log] = [new Port(), new Channel()]
    const member = async (self, done, log) => {
      const everyone = await self.receiveIf(Array.isArray)
      for (const other of everyone) other.send("x".repeat(1000))
      for (const _ of everyone) await self.receive()
      for (let count = 0; count < 3; count++) log.write(Buffer.from("Met everyone"))
      done.send("done")
      await self.receive()
    }
    const actors = Array.from({ length: 128 }, () => spawn(member, { args: [done, log], daemon: true }))
    for (const actor of actors) actor.send(actors)
    for (const _ of actors) await done.receive()
    let frames = 0
    log.reader().read(() => frames++)
    return [frames, sharedBytes()]`)
  expect(frames).toBe(3 * 128)
  expect(bytes).toBeLessThan(64 * MB)
}, 600_000)

test.each(["reads them", "is killed"])(
  "the memory of a burst of messages is used again when its receiver %s",
  async (ending) => {
    const [first, last] = await inNewProcess(`
      const sizes = []
      for (let burst = 0; burst < 4; burst++) {
        const gate = new Int32Array(new SharedArrayBuffer(4))
        const ready = new Port()
        const receiver = spawn(async (self, gate, ready) => {
          ready.send("blocked")
          Atomics.wait(gate, 0, 0)
          while ((await self.receive()) !== "end");
        }, { args: [gate, ready] })
        await ready.receive()
        for (let count = 0; count < 20_000; count++) receiver.send("x".repeat(400))
        receiver.send("end")
        sizes.push(sharedBytes())
        if (${ending === "is killed"}) void receiver.kill({ grace: 0 })
        else Atomics.notify(gate.fill(1), 0)
        await receiver.join().catch(() => {})
      }
      return [sizes[0], sizes[3]]`)
    expect(first).toBeGreaterThan(12 * MB)
    expect(last - first).toBeLessThan(2 * MB)
  },
)

describe("the slots of plain Workers are used again", () => {
  const slotsAfter = (runJobs) =>
    inNewProcess(`
      const job = 'import("@log-shout/actor-core").then(() => require("node:worker_threads").parentPort.postMessage(0)); setInterval(() => {}, 1e6)'
      const start = (code) => new Worker(code, { eval: true, execArgv: [] })
      ${runJobs}
      return new Int32Array(shared.arena, 0, 3)[2]`)

  test("if their listeners were removed", async () => {
    const slots = await slotsAfter(`
      const channel = new Channel()
      const reader = channel.reader()
      for (let count = 0; count < 4; count++) {
        const worker = start(job)
        await once(worker, "message")
        const woken = reader.pauseAsync(Infinity)
        await worker.removeAllListeners().terminate()
        await woken
      }`)
    expect(slots).toBe(2)
  })

  test.runIf(isLinux)("if their parent has not loaded the package", async () => {
    const slots = await slotsAfter(`
      await once(start(\`(async () => {
        for (let count = 0; count < 4; count++) {
          const worker = new (require("node:worker_threads").Worker)(\${JSON.stringify(job)}, { eval: true })
          await require("node:events").once(worker, "message")
          await worker.terminate()
        }
      })()\`), "exit")`)
    expect(slots).toBe(2)
  })
})

describe.runIf(isLinux)("under a limit on address space", () => {
  const LIMIT_KB = 6_000_000

  test("little is reserved at first", async () => {
    const reserved = await inNewProcess(
      `return [shared.arena, ...shared.messageRegions, ...shared.channelRegions]
        .reduce((sum, memory) => sum + memory.maxByteLength, 0)`,
      LIMIT_KB,
    )
    expect(reserved).toBeLessThan(16 * MB)
  })

  test("a channel holds its capacity, in regions that another thread added", async () => {
    const [regions, counts] = await inNewProcess(
      `const { Audit } = await import("./fixtures/frames.js")
      const channel = new Channel({ capacity: 2 ** 25 })
      const workerData = { address: channel.address, writer: 0, count: 200, lengths: [1e5] }
      await once(new Worker(${writerFile}, { workerData, execArgv: [] }), "exit")
      const audit = new Audit()
      channel.reader().read(audit.onFrame)
      return [shared.channelRegions.length, audit.counts]`,
      LIMIT_KB,
    )
    expect(regions).toBeGreaterThan(3)
    expect(counts).toEqual({ 0: 200 })
  })

  test("a reader gets the regions that were added while it was starting", async () => {
    const total = await inNewProcess(
      `const channel = new Channel({ capacity: 2 ** 25 })
      const gate = new Int32Array(new SharedArrayBuffer(4))
      const reader = new Worker(\`
        const { parentPort, workerData: { address, gate } } = require("node:worker_threads")
        Atomics.wait(gate, 0, 0)
        import("@log-shout/actor-core").then(({ Channel }) => {
          let total = 0
          Channel.at(address).reader().read((bytes, start) => (total += bytes[start]))
          parentPort.postMessage(total)
        })\`, { eval: true, execArgv: [], workerData: { address: channel.address, gate } })
      for (let count = 0; count < 200; count++) channel.write(Buffer.alloc(1e5, count))
      Atomics.notify(gate.fill(1), 0)
      return (await once(reader, "message"))[0]`,
      LIMIT_KB,
    )
    expect(total).toBe((199 * 200) / 2)
  })

  test("messages that use up their memory keep their order, and leave a channel its own", async () => {
    const outcome = await inNewProcess(
      `const gate = new Int32Array(new SharedArrayBuffer(4))
      const receiver = spawn(async (self, gate) => {
        Atomics.wait(gate, 0, 0)
        for (let count = 0; count < 30_000; count++) if ((await self.receive())[0] !== count) return count
        return "in order"
      }, { args: [gate] })
      for (let count = 0; count < 30_000; count++) receiver.send([count, "x".repeat(400)])
      const [pool] = shared.messageRegions
      const written = new Channel().tryWrite(new Uint8Array(1e6))
      Atomics.notify(gate.fill(1), 0)
      return [pool.byteLength === pool.maxByteLength, written, await receiver.value()]`,
      LIMIT_KB,
    )
    expect(outcome).toEqual([true, "written", "in order"])
  })
})
