import { once } from "node:events"
import { readdirSync, realpathSync, symlinkSync } from "node:fs"
import { createServer } from "node:http"
import { createRequire } from "node:module"
import { text } from "node:stream/consumers"
import { fileURLToPath } from "node:url"
import { expect, onTestFinished, test } from "vitest"
import { app, clean, gapIn, to } from "../../log-shout/test/support/app.ts"
import { lines } from "../../log-shout/test/support/child.ts"

function withTransport(module: string, options: object, main: string, files = {}) {
  const settings = { defaultFormat: "text", shutdownTimeout: "60s" }
  const project = app(to({ sink: { type: "transport", module, options } }, settings), main, files)
  for (const name of ["pino", "pino-loki", "pino-pretty", "pino-roll"]) {
    const installed = fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url))
    symlinkSync(installed, project.path(`node_modules/${name}`))
  }
  return project
}

const endings = [
  ["ends by itself", ""],
  ["calls process.exit", "process.exit()"],
  ["shuts down", "await shutdown(); process.kill(process.pid, 'SIGKILL')"],
]

test.each(endings)("pino-pretty prints every record of a program that %s", async (_, ending) => {
  const { run } = withTransport(
    "pino-pretty",
    { colorize: false, singleLine: true },
    `count(getLogger("app"), 0, 2000); getLogger("app").error("Failed", new TypeError("boom")); ${ending}`,
  )
  const { stdout, stderr } = await run()
  expect(stderr).toBe("")
  const records = lines(stdout).flatMap(
    (line) => /INFO \(app\/\d+\): record (.*)/.exec(line)?.[1] ?? [],
  )
  expect(
    gapIn(
      records.map((fields) => JSON.parse(fields)),
      2000,
    ),
  ).toBeUndefined()
  expect(stdout).toMatch(/ERROR \(app\/\d+\): Failed[\s\S]*TypeError: boom/)
})

test.each(endings)("pino-roll rolls the records of a program that %s", async (_, ending) => {
  const { run, path, records } = withTransport(
    "pino-roll",
    { file: "logs/app.log", size: "100k", mkdir: true },
    `for (let n = 0; n < 10_000; n += 1000) {
       count(getLogger("app"), n, n + 1000)
       if (n < 5000) await flush()
     }
     ${ending}`,
  )
  expect((await run()).stderr).toBe("")
  const files = readdirSync(path("logs")).sort((a, b) =>
    a.localeCompare(b, "en", { numeric: true }),
  )
  expect(files.length).toBeGreaterThan(2)
  expect(
    gapIn(
      files.flatMap((name) => records(`logs/${name}`)),
      10_000,
    ),
  ).toBeUndefined()
})

test("flush waits until pino/file has written", async () => {
  const { run, report } = withTransport(
    "pino/file",
    { destination: "app.log" },
    `count(getLogger("app"), 0, 3); await flush(); report(text("app.log"))`,
  )
  expect(await run()).toMatchObject(clean)
  expect(lines(report())).toHaveLength(3)
})

test.each(endings)("pino-loki sends the last batch of a program that %s", async (_, ending) => {
  const streams = []
  const loki = createServer(async (request, response) => {
    streams.push(...JSON.parse(await text(request)).streams)
    response.writeHead(204).end()
  })
  await once(loki.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void loki.close())
  const { run } = withTransport(
    "pino-loki",
    {
      host: `http://127.0.0.1:${loki.address().port}`,
      batching: { interval: 3600 },
      labels: { app: "shop" },
    },
    `count(getLogger("app"), 0, 3000); ${ending}`,
  )
  expect((await run()).stderr).toBe("")
  expect(streams[0].stream).toMatchObject({ app: "shop", level: "info" })
  const records = streams.flatMap(({ values }) => values).map(([, line]) => JSON.parse(line))
  expect(gapIn(records, 3000)).toBeUndefined()
})

test("a transport that waits for pino's configuration gets it", async () => {
  const pino = realpathSync(createRequire(import.meta.url).resolve("pino"))
  const { run, report } = withTransport("./sink.mjs", {}, `getLogger("app").warn("hello")`, {
    "sink.mjs": `import { writeFileSync } from "node:fs"
      import { createRequire } from "node:module"
      const build = createRequire(${JSON.stringify(pino)})("pino-abstract-transport")
      export default () => build(async (source) => {
        for await (const line of source) {
          const seen = [source.levels.labels[line.level], line[source.messageKey], source.errorKey]
          writeFileSync("report.json", JSON.stringify(seen))
        }
      }, { expectPinoConfig: true })`,
  })
  expect(await run()).toMatchObject(clean)
  expect(report()).toEqual(["warn", "hello", "err"])
})
