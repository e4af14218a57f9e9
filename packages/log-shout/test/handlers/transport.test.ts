import { expect, test } from "vitest"
import { app, clean, gapIn, to } from "../support/app.ts"
import { lines } from "../support/child.ts"

const imports = `import * as fs from "node:fs"; import { Writable } from "node:stream";`

const withModule = (type: string, source: string, main: string) =>
  app(to({ sink: { type, module: "./sink.mjs", options: { to: "got" } } }), main, {
    "sink.mjs": imports + source,
  })

test("a transport is given no more until it has taken the last lines, and is awaited at exit", async () => {
  const { run, records, read } = withModule(
    "transport",
    `export default ({ to }) => new Writable({
       write(chunk, _, done) {
         setImmediate(() => {
           fs.appendFileSync(to, chunk)
           done(this.writableLength > chunk.length ? new Error("overrun") : null)
         })
       },
       destroy: (error, done) => setTimeout(() => done(fs.writeFileSync("closed", "yes")), 20),
     })`,
    `count(getLogger("app"), 0, 5000); process.exit()`,
  )
  expect(await run()).toMatchObject(clean)
  expect(gapIn(records("got"), 5000)).toBeUndefined()
  expect(read("closed")).toBe("yes")
})

test("a transport whose stream fails is restarted, and gets those lines again", async () => {
  const { run, records } = withModule(
    "transport",
    `export default ({ to }) => new Writable({
       write(chunk, _, done) {
         if (fs.existsSync(to)) return fs.appendFile(to, chunk, done)
         fs.writeFileSync(to, "")
         done(new Error("not ready"))
       },
     })`,
    `count(getLogger("app"), 0, 100)`,
  )
  expect(lines((await run()).stderr)).toEqual([expect.stringContaining("not ready")])
  expect(gapIn(records("got"), 100)).toBeUndefined()
})

test.each([
  ["custom", "fs.createWriteStream(to)", /Use type: transport/],
  ["transport", "({ write() {} })", /no pino transport.*type: custom/],
])("a %s handler whose module gives %s is refused", async (type, made, remedy) => {
  const { run, report } = withModule(
    type,
    `export default ({ to }) => ${made}`,
    `count(getLogger("app"), 0, 3); await failure(shutdown()); report(stats().sink)`,
  )
  expect(lines((await run()).stderr)).toEqual([expect.stringMatching(remedy)])
  expect(report()).toMatchObject({ written: 0, dropped: 3 })
})

test("a custom handler may be a stream in object mode", async () => {
  const { run, read } = withModule(
    "custom",
    `export default ({ to }) => new Writable({
       objectMode: true,
       write: (records, _, done) => done(fs.appendFileSync(to, records[0].message)),
     })`,
    `getLogger("app").info("hello")`,
  )
  expect(await run()).toMatchObject(clean)
  expect(read("got")).toBe("hello")
})

test.each([
  ["ends by itself", ""],
  ["calls process.exit", "process.exit()"],
  ["flushes", "await flush(); process.kill(process.pid, 'SIGKILL')"],
])("a transport's loop finishes with the last record of a program that %s", async (_, ending) => {
  const { run, records } = withModule(
    "transport",
    `import { Transform } from "node:stream"
     export default ({ to }) => {
       const source = new Transform({
         readableObjectMode: true,
         transform(chunk, _, done) {
           for (const line of String(chunk).match(/.*\\n/g)) this.push(line)
           done()
         },
       })
       const send = async () => {
         for await (const line of source) {
           for (let turn = 0; turn < 20; turn++) await fs.promises.stat(".")
           await fs.promises.appendFile(to, line)
         }
       }
       send()
       return source
     }`,
    `count(getLogger("app"), 0, 40); ${ending}`,
  )
  expect((await run()).stderr).toBe("")
  expect(gapIn(records("got"), 40)).toBeUndefined()
})
