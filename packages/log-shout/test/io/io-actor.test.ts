import { HandlerError, IOActor, MultiIO } from "log-shout"
import { expect, test } from "vitest"
import { clean } from "../support/app.ts"
import { project } from "../support/child.ts"

test("a MultiIO passes text and bytes to every IOActor as they are", async () => {
  const { path, read } = project()
  const memory = new IOActor({ type: "memory" })
  const out = new MultiIO([new IOActor({ type: "file", path: path("new/out.txt") }), memory])
  out.write("日本語, ")
  out.write(Buffer.from("bytes\n"))
  await out.flush()
  expect(read("new/out.txt")).toBe("日本語, bytes\n")

  const large = "x".repeat(3_000_000)
  out.write(large)
  await out.close()
  await out.close()
  expect(read("new/out.txt") === `日本語, bytes\n${large}`).toBe(true)
  expect((await memory.read()) === large).toBe(true)
  expect(memory.stats()).toMatchObject({ written: 3, dropped: 0 })
})

test("a closed memory actor has the last write, also if an earlier flush was under way", async () => {
  const line = `${"x".repeat(999)}\n`
  for (let round = 0; round < 6; round++) {
    const memory = new IOActor({ type: "memory", bufferSize: 2 ** 23 })
    await memory.flush()
    for (let i = 0; i < 3000; i++) memory.write(line)
    const earlier = memory.flush()
    // Each round meets the actor at another point of that flush.
    for (const until = performance.now() + round / 5; performance.now() < until; );
    memory.write("last")
    await Promise.all([earlier, memory.close()])
    expect((await memory.read()).slice(-4)).toBe("last")
  }
})

test("a target that fails does not keep a MultiIO from the others", async () => {
  const closed = new IOActor({ type: "memory", name: "gone" })
  await closed.close()
  const open = new IOActor({ type: "memory" })
  const out = new MultiIO(closed, open)
  expect(() => out.write("kept")).toThrow(/"gone" is closed/)
  await out.close()
  expect(await open.read()).toBe("kept")
})

test("an IOActor does not hold the process, and drains when it exits", async () => {
  const { run, read } = project({
    "main.mjs": `import { IOActor, MultiIO } from "log-shout"
      const out = new MultiIO(new IOActor({ type: "stdout" }), new IOActor({ type: "custom", module: "./sink.mjs" }))
      process.on("exit", () => out.write("two\\n"))
      out.write("one\\n")`,
    "sink.mjs": `import { appendFileSync } from "node:fs"
      export default () => ({ write: (all) => appendFileSync("got", all.map(({ line }) => line + ";").join("")) })`,
  })
  expect(await run()).toEqual({ ...clean, stdout: "one\ntwo\n" })
  expect(read("got")).toBe("one;two;")
})

test.each([
  [undefined, /type must be one of stdout/],
  [{ type: "file" }, /path must be a string/],
  [{ type: "stdout", bufferSize: "1MB" }, /bufferSize must be a whole number/],
  [{ type: "stdout", overflow: "wait" }, /overflow must be one of block, drop/],
  [{ type: "file", path: "x", rotate: { every: "week" } }, /rotate.every must be one of/],
])("an IOActor refuses %j", (options, message) => {
  expect(() => new IOActor(options)).toThrow(message)
})

test("an IOActor fails at once on a path that cannot be written", () => {
  expect(() => new IOActor({ type: "file", path: project().dir })).toThrow(HandlerError)
})
