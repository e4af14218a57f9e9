import { readdirSync } from "node:fs"
import { describe, expect, test } from "vitest"
import { example } from "../config/support.ts"
import { firstGap, jsonLines, lines, project } from "../support/child.ts"

const hello = `import { getLogger } from "log-shout"
  getLogger("app").info("Hello from LogShout")`
const line = /^\[\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{6} #\d+\/0\] I -- app: Hello from LogShout\n$/

/** Runs a program that must end well, and gives what it printed. */
async function printedBy(program: string, files: Record<string, string> = {}) {
  const { code, stdout, stderr } = await project({ ...files, "main.mjs": program }).run()
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" })
  return lines(stdout)
}

describe("the configuration is found", () => {
  const toFile = (path: string) =>
    `defaultHandlers: a\nextraHandlers: { a: { type: file, path: ${path} } }`

  test("nowhere: level info, to stdout", async () => {
    const { stdout } = await project({ "main.mjs": `${hello}; getLogger("app").debug("no")` }).run()
    expect(stdout).toMatch(line)
  })

  test("in log_shout.yml, which fans one line out to stdout and a file", async () => {
    const app = project({ "main.mjs": hello, "log_shout.yml": example })
    const { stdout } = await app.run()
    expect(stdout).toMatch(line)
    expect(app.read("app.log")).toBe(stdout)
  })

  test("in log_shout.yaml", async () => {
    const app = project({ "main.mjs": hello, "log_shout.yaml": toFile("a/b/c.log") })
    await app.run()
    expect(app.read("a/b/c.log")).toMatch(line)
  })

  test("through LOG_SHOUT_CONFIG_PATH first, with paths from the working directory", async () => {
    const app = project({ "main.mjs": hello, "log_shout.yml": "bad", "etc/l.yml": toFile("n.log") })
    await app.run("main.mjs", { env: { LOG_SHOUT_CONFIG_PATH: "etc/l.yml" } })
    expect(app.read("n.log")).toMatch(line)
  })

  test("or it is an error, if that variable names a missing file", async () => {
    const app = project({ "main.mjs": hello, "log_shout.yml": example })
    const { code, stderr } = await app.run("main.mjs", { env: { LOG_SHOUT_CONFIG_PATH: "no.yml" } })
    expect(stderr).toContain(
      `${app.path("no.yml")}: There is no such file. Correct or unset LOG_SHOUT_CONFIG_PATH.`,
    )
    expect(stderr, "the trace leads to the caller").toContain("main.mjs:2")
    expect(code).toBe(1)
    expect(stderr.length, "an uncaught error must not print the bundle's source").toBeLessThan(4000)
  })
})

describe("getLogger", () => {
  test("gives one logger for each name or class", async () => {
    const printed = await printedBy(`import { getLogger } from "log-shout"
      class Shop {}
      console.log(getLogger(Shop) === getLogger("Shop"), getLogger("a") === getLogger("b"))
      for (const bad of [undefined, "", 7]) try { getLogger(bad) } catch (e) { console.log(e.name) }`)
    expect(printed).toEqual(["true false", "TypeError", "TypeError", "TypeError"])
  })

  test("throws ConfigError for a bad file, and works once the file is mended", async () => {
    const program = `import { writeFileSync } from "node:fs"
      import { ConfigError, getLogger } from "log-shout"
      try { getLogger("app") } catch (e) { console.log(e instanceof ConfigError, e.problems[0].key) }
      writeFileSync("log_shout.yml", "defaultLevel: warn")
      console.log(getLogger("app").level)`
    const printed = await printedBy(program, { "log_shout.yml": "defaultLevel: loud" })
    expect(printed).toEqual(["true defaultLevel", "warn"])
  })

  test("blames the line of a path that cannot be opened", async () => {
    const program = `import { getLogger } from "log-shout"
      try { getLogger("app") } catch (e) { console.log(JSON.stringify(e.problems)) }`
    const [problems] = await printedBy(program, { "log_shout.yml": example, "app.log/in": "" })
    expect(JSON.parse(problems as string)).toMatchObject([
      {
        line: 6,
        key: "extraHandlers.app_file_log.path",
        message: expect.stringContaining("app.log"),
      },
    ])
  })
})

test("importing starts no thread, and configuring starts one for each handler in use", async () => {
  const program = `import { Actor } from "@log-shout/actor-core"
    import { flush, getLogger } from "log-shout"
    let started = 0
    process.on("worker", () => started++)
    await flush()
    await new Promise(setImmediate)
    console.log(started, Actor.count)
    for (let n = 0; n < 20; n++) getLogger("logger" + n).info("one handler")
    await flush()
    console.log(Actor.count)`
  const config = `defaultHandlers: used\nextraHandlers:
    used: { type: file, path: used.log }
    spare: { type: file, path: spare.log }`
  expect(await printedBy(program, { "log_shout.yml": config })).toEqual(["0 1", "2"])
})

test("a thread that inherits the configuration evaluates neither Effect nor yaml", async () => {
  const app = project({
    "log_shout.yml": example,
    "main.mjs": `import { isMainThread, Worker } from "node:worker_threads"
      import { getLogger } from "log-shout"
      getLogger("app").info("logged")
      if (isMainThread) new Worker(new URL(import.meta.url))`,
  })
  await app.run("main.mjs", { env: { NODE_V8_COVERAGE: app.path("coverage") } })
  const evaluations = readdirSync(app.path("coverage"))
    .flatMap((file) => JSON.parse(app.read(`coverage/${file}`)).result)
    .filter(({ url }) => url.endsWith("log-shout/dist/index.js"))
    .map(({ functions }) =>
      functions.find(({ functionName }) => functionName === "evaluateLazyPart"),
    )
    .map(({ ranges }) => ranges[0].count)
  expect(evaluations.sort()).toEqual([0, 1])
  expect(lines(app.read("app.log"))).toHaveLength(2)
})

describe("configure", () => {
  const toJson = (path: string, level = "info") =>
    JSON.stringify({
      defaultLevel: level,
      defaultFormat: "json",
      defaultHandlers: ["file"],
      extraHandlers: { file: { type: "file", path } },
    })

  test("takes an object, a path, a URL or nothing, and existing loggers follow", async () => {
    const app = project({
      "b.yml": toJson("b.log"),
      "c.yml": toJson("c.log"),
      "log_shout.yml": toJson("d.log", "debug"),
      "main.mjs": `import { configure, getLogger } from "log-shout"
        await configure({ config: ${toJson("a.log")} })
        const logger = getLogger("app")
        let n = 0
        const log = () => { for (let i = 0; i < 500; i++) logger.info("record", { n: n++ }) }
        for (const source of [{ path: "b.yml" }, { path: new URL("c.yml", import.meta.url) }, undefined]) {
          log()
          await configure(source)
        }
        log()
        console.log(logger.level)`,
    })
    expect(await app.run()).toMatchObject({ code: 0, stdout: "debug\n", stderr: "" })
    const files = ["a.log", "b.log", "c.log", "d.log"].map(app.records)
    expect(files.map((records) => records.length)).toEqual([500, 500, 500, 500])
    expect(
      firstGap(
        files.flat().map(({ n }) => n),
        2000,
      ),
    ).toBeUndefined()
  })

  test("rejects a bad configuration and leaves the old one running", async () => {
    const app = project({
      "main.mjs": `import { configure, getLogger } from "log-shout"
        await configure({ config: ${toJson("a.log")} })
        for (const config of [{ defaultLevel: "loud" }, ${toJson("main.mjs/b.log", "off")}]) {
          await configure({ config }).catch((error) => getLogger("app").info(error.name))
        }`,
    })
    await app.run()
    expect(app.records("a.log").map(({ msg }) => msg)).toEqual(["ConfigError", "ConfigError"])
  })

  test("starts logging again after shutdown", async () => {
    const printed = await printedBy(`import { configure, getLogger, shutdown } from "log-shout"
      const source = { config: { defaultFormat: "json" } }
      await configure(source)
      getLogger("app").info("before")
      await shutdown()
      await shutdown()
      getLogger("app").info("between")
      await configure(source)
      getLogger("app").info("after")`)
    expect(jsonLines(printed.join("\n")).map(({ msg }) => msg)).toEqual([
      "before",
      "between",
      "after",
    ])
  })
})

test("flush, readMemory, reopen and stats reach the configured handlers", async () => {
  const program = `import { readFileSync, renameSync } from "node:fs"
    import { flush, getLogger, readMemory, reopen, stats } from "log-shout"
    getLogger("app").info("first")
    await flush()
    renameSync("a.log", "old.log")
    await reopen()
    getLogger("app").info("second")
    await flush()
    const texts = [readFileSync("old.log", "utf8"), readFileSync("a.log", "utf8"), await readMemory("m")]
    console.log(JSON.stringify([texts.map((text) => text.match(/first|second/g)), stats().a]))`
  const config =
    "defaultHandlers: [a, m]\nextraHandlers: { a: { type: file, path: a.log }, m: { type: memory } }"
  const [printed] = await printedBy(program, { "log_shout.yml": config })
  expect(JSON.parse(printed as string)).toMatchObject([
    [["first"], ["second"], ["first", "second"]],
    { written: 2, dropped: 0, queuedBytes: 0, restarts: 0 },
  ])
})

test("require gives the same facade as import", async () => {
  const app = project({
    "log_shout.yml": example,
    "main.cjs": `const required = require("log-shout")
      required.getLogger("app").info("Hello from LogShout")
      import("log-shout").then(({ getLogger }) => { process.exitCode = getLogger === required.getLogger ? 0 : 1 })`,
  })
  expect(await app.run("main.cjs")).toMatchObject({
    code: 0,
    stderr: "",
    stdout: expect.stringMatching(line),
  })
})

test("on a terminal, records keep their order with console.log", async () => {
  const app = project({
    "main.mjs": `import { getLogger } from "log-shout"
      for (let n = 0; n < 20; n += 2) {
        getLogger("app").info("line " + n)
        console.log("line " + (n + 1))
      }`,
  })
  const { stdout } = await app.run("main.mjs", { shell: 'script -qec "$*" /dev/null' })
  const numbers = [...stdout.matchAll(/line (\d+)/g)].map(([, n]) => Number(n))
  expect(firstGap(numbers, 20)).toBeUndefined()
})
