import { describe, expect, test } from "vitest"
import { expectedOf, mainOf, project } from "./project.ts"

const parts = ["inline", "disposal", "modules"]

test.each(
  [
    ["module", "node --import tsx", ["--import", "tsx"]],
    ["commonjs", "the tsx command", ["node_modules/tsx/dist/cli.mjs"]],
    ["module", "the tsx command", ["node_modules/tsx/dist/cli.mjs"], ["modules"]],
    ["commonjs", "node --import tsx", ["--import=tsx"], ["modules"]],
  ].map(([type, how, command, only = parts]) => ({ type, how, command, only })),
)("a $type project works under $how", async ({ type, command, only }) => {
  const { write, output } = project(type, ["tsx"])
  write("src/main.ts", mainOf(only))
  expect(await output(...command, "src/main.ts")).toEqual(expectedOf(only))
})

// Between them, these lower `using`, async functions, `for await`, rest and `import()`.
test.each([
  ["module", { target: "es2022" }],
  ["commonjs", { target: "es2016", module: "commonjs" }],
])("a %s project works when tsc has compiled it with %j", async (type, options) => {
  const { write, compile, output } = project(type)
  write("src/main.ts", mainOf(parts, "./out/handler.js"))
  await compile(options)
  expect(await output("out/main.js")).toEqual(expectedOf(parts))
})

test("TypeScript runs in actors exactly where Node strips types", async () => {
  const { write, output } = project("module")
  write("src/main.ts", mainOf(["inline", "modules"]))
  write(
    "without.js",
    `import { spawn } from "@log-shout/actor-core"
    const imported = spawn(async () => (await import("./src/scale.ts")).scale(1)).value()
    console.log(JSON.stringify(await imported.catch(({ cause }) => cause.code)))`,
  )
  if (process.features.typescript) {
    expect(await output("--no-warnings", "src/main.ts")).toEqual(expectedOf(["inline", "modules"]))
  } else {
    expect(await output("without.js")).toBe("ERR_UNKNOWN_FILE_EXTENSION")
  }
})

test.each([
  [
    "node --eval",
    [],
    `const { spawn } = require("@log-shout/actor-core"), { getLogger } = require("log-shout")`,
  ],
  [
    "--input-type=module",
    ["--input-type=module"],
    `import { spawn } from "@log-shout/actor-core"; import { getLogger } from "log-shout"`,
  ],
])("under %s, an actor imports from the working directory and logs", async (_, flags, imports) => {
  const { write, run } = project("module")
  write("answer.js", "export default 42")
  const program = `${imports}
    const body = async (_, logger) => logger.info(\`answer \${(await import("./answer.js")).default}\`)
    spawn(body, { args: [getLogger("app")] })`
  expect(await run(...flags, "--eval", program)).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^.*answer 42\n$/),
    stderr: "",
  })
})

test("require and import give one and the same package", async () => {
  const { output } = project("commonjs")
  const program = `Promise.all(["@log-shout/actor-core", "log-shout"].map(async (name) => {
      const imported = await import(name)
      return Object.keys(imported).every((key) => imported[key] === require(name)[key])
    })).then((same) => console.log(JSON.stringify(same)))`
  expect(await output("--eval", program)).toEqual([true, true])
})

describe("under the permission model", () => {
  const flag = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission"
  const attempt = (...flags) => {
    const { write, output, folder } = project("module")
    write(
      "main.js",
      `import { spawn } from "@log-shout/actor-core"
      try { console.log(await spawn(() => 42).value()) }
      catch ({ code, message }) { console.log(JSON.stringify({ code, message })) }`,
    )
    return output("--no-warnings", flag, `--allow-fs-read=${folder}/*`, ...flags, "main.js")
  }

  test("spawn names the flag that it needs", async () => {
    expect(await attempt()).toEqual({
      code: "ERR_ACTOR_NO_THREADS",
      message: expect.stringContaining("--allow-worker"),
    })
  })

  test("that flag is enough", async () => {
    expect(await attempt("--allow-worker")).toBe(42)
  })
})

describe("a program that shares its own main module", () => {
  const attempt = (work) => {
    const { write, run } = project("module")
    write(
      "main.js",
      `import { Actor, shareModule, spawn } from "@log-shout/actor-core"
      const answer = 42
      const { body } = shareModule(import.meta.url, { body: () => answer })
      ${work}`,
    )
    return run("main")
  }

  test("works when its own work is under Actor.isMain", async () => {
    const outcome = await attempt("if (Actor.isMain) console.log(await spawn(body).value())")
    expect(outcome).toEqual({ code: 0, stdout: "42\n", stderr: "" })
  })

  test.each([
    ["at once", "await spawn(body).value()"],
    ["after an await", "await null; await spawn(body).value()"],
  ])("is told to do so if it spawns %s", async (_, work) => {
    expect(await attempt(work)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("if (Actor.isMain)"),
    })
  })
})
