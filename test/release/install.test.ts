import { lstatSync } from "node:fs"
import { join } from "node:path"
import { buildSync } from "esbuild"
import { beforeAll, describe, expect, test } from "vitest"
import logShout from "../../packages/log-shout/package.json" with { type: "json" }
import {
  allTarballs,
  application,
  HEAVY_PACKAGE,
  installedIn,
  installers,
  logsFromAnActor,
  readmeExamples,
  tarballs,
  typeCheck,
} from "./application.ts"

test("the README has examples to run", () => {
  expect(readmeExamples.length).toBeGreaterThan(0)
})

describe.each(Object.entries(installers))("installed with %s", (_, install) => {
  const app = application()
  const elsewhere = application()
  beforeAll(() => app.run(...install, ...tarballs))

  test("it stays under 5 MB, without effect, redis or the cluster", () => {
    const paths = installedIn(app.folder)
    expect(paths.filter((path) => HEAVY_PACKAGE.test(path))).toEqual([])
    expect(paths.reduce((sum, path) => sum + lstatSync(path).size, 0)).toBeLessThan(5_000_000)
  })

  test.each(readmeExamples.filter(({ usesEffect }) => !usesEffect))(
    "the example at $place runs by import and by require",
    async ({ esm, cjs }) => {
      const lineCount = (text: string) => text.split("\n").length
      const imported = await app.runProgram("example.mjs", esm)
      expect(lineCount(await app.runProgram("example.cjs", cjs))).toBe(lineCount(imported))
    },
  )

  test("an actor logs", async () => {
    const output = await app.runProgram("actor.mjs", logsFromAnActor)
    expect(output).toContain("app: in an actor")
    expect(output).toContain("value=42")
  })

  test("log-shout check runs", async () => {
    app.write("check.yml", "loggers: { app: { level: debug } }")
    const output = await app.run("node_modules/.bin/log-shout", "check", "check.yml")
    expect(output).toMatch(/app +debug +stdout/)
  })

  test("the types need no Effect, in an ES module and in CommonJS", async () => {
    const program = `import { Port } from "@log-shout/actor-core"
      import { getLogger } from "log-shout"
      // @ts-expect-error
      new Port<string>().send(getLogger("app"))`
    app.write("types.mts", program)
    app.write("types.cts", program)
    expect(await app.run(...typeCheck, "types.mts", "types.cts")).toBe("")
  })

  test.each(["esm", "cjs"] as const)(
    "a minified %s bundle runs without node_modules",
    async (format) => {
      app.write("entry.mjs", logsFromAnActor)
      const entryPoints = [join(app.folder, "entry.mjs")]
      const options = { bundle: true, minify: true, platform: "node", write: false } as const
      const [bundle] = buildSync({ ...options, entryPoints, format }).outputFiles
      elsewhere.write("log_shout.yml", "defaultFormat: json")
      const name = format === "esm" ? "bundle.mjs" : "bundle.cjs"
      expect(await elsewhere.runProgram(name, bundle?.text ?? "")).toContain('"value":42')
    },
  )
})

describe("installed beside effect", () => {
  const app = application()
  beforeAll(() =>
    app.run(...installers.npm, ...tarballs, `effect@${logShout.devDependencies.effect}`),
  )

  test("both entries have one registry", async () => {
    const output = await app.runProgram(
      "both.mjs",
      `import * as Effect from "effect/Effect"
      import { getLogger, readMemory } from "log-shout"
      import { layer } from "log-shout/effect"
      const config = { defaultHandlers: "m", extraHandlers: { m: { type: "memory" } } }
      await Effect.gen(function* () {
        yield* Effect.log("one")
        getLogger("app").info("two")
        console.log(yield* Effect.promise(() => readMemory("m")))
      }).pipe(Effect.provide(layer({ config })), Effect.runPromise)`,
    )
    expect(output).toMatch(/app: one.*\n.*app: two/)
  })

  test("the Effect entries' types are whole", async () => {
    app.write(
      "types.mts",
      'export * as a from "log-shout/effect"\nexport * as b from "@log-shout/actor-core/effect"',
    )
    expect(await app.run(...typeCheck, "--lib", "esnext,dom", "types.mts")).toBe("")
  })

  test.each(readmeExamples.filter(({ usesEffect }) => usesEffect))(
    "the example at $place runs",
    async ({ esm }) => {
      expect(await app.runProgram("example.mjs", esm)).not.toBe("")
    },
  )
})

describe("beside the newest types of Node", () => {
  const app = application()
  beforeAll(() => app.run(...installers.npm, ...allTarballs, "@types/node@26"))

  test("every declaration still type-checks", async () => {
    const entries = [
      "log-shout",
      "log-shout/http",
      "log-shout/nest",
      "@log-shout/actor-core",
      "@log-shout/cluster",
    ]
    app.write("types.mts", entries.map((entry) => `import "${entry}"`).join("\n"))
    const typeRoots = join(app.folder, "node_modules/@types")
    expect(await app.run(...typeCheck.with(-1, typeRoots), "types.mts")).toBe("")
  })
})
