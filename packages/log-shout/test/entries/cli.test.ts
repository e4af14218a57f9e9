import { existsSync } from "node:fs"
import { expect, test } from "vitest"
import manifest from "../../package.json" with { type: "json" }
import { example } from "../config/support.ts"
import { project } from "../support/child.ts"

const command = `node_modules/log-shout/${manifest.bin["log-shout"]}`

test("check shows which logger goes where at which level, and opens nothing", async () => {
  const app = project({ "log_shout.yml": example })
  expect(await app.run(command, { args: ["check"], env: { LOG_STREAM: "1" } })).toMatchObject({
    code: 0,
    stderr: "",
    stdout: `${app.path("log_shout.yml")} is valid.

LOGGER       LEVEL  HANDLERS
app          debug  stdout, app_file_log
(any other)  info   stdout

HANDLER       TYPE    FORMAT  LEVEL  DESTINATION
stdout        stdout  text    all    standard output
app_file_log  file    text    all    ${app.path("app.log")}
`,
  })
  expect(existsSync(app.path("app.log"))).toBe(false)
})

test("check prints the problems of the file it is given, and exits with 1", async () => {
  const app = project({ "other.yml": "defaultLevel: loud\nlogers: {}" })
  const { code, stdout, stderr } = await app.run(command, { args: ["check", "other.yml"] })
  expect(stderr).toMatch(/other\.yml:1:15: defaultLevel: .*\n.*other\.yml:2:1: logers: .*"loggers"/)
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" })
})

test("check shows a collector's address without its credentials", async () => {
  const app = project({
    "log_shout.yml": `defaultHandlers: c\nextraHandlers:
      c: { type: otlp, url: "https://me:secret@c.test/in?key=secret", headers: { a: secret } }`,
  })
  const { stdout } = await app.run(command, { args: ["check"] })
  expect(stdout).toContain("https://c.test/in\n")
  expect(stdout).not.toContain("secret")
})

test("check marks a custom handler's module that is not there", async () => {
  const app = project({
    "here.js": "",
    "log_shout.yml": `defaultHandlers: [a, b]\nextraHandlers:
      a: { type: custom, module: ./here.js }
      b: { type: custom, module: ./gone.js }`,
  })
  const { stdout } = await app.run(command, { args: ["check"] })
  expect(stdout).toMatch(/here\.js\n.*gone\.js \(NOT FOUND\)\n/)
})

test.each([
  [["check"], 0, "stdout", "the defaults apply"],
  [["check", "missing.yml"], 1, "stderr", "There is no such file"],
  [["--help"], 0, "stdout", "Usage: log-shout check [file]"],
  [["--version"], 0, "stdout", manifest.version],
  [[], 2, "stderr", "Usage:"],
  [["chekc"], 2, "stderr", 'cannot do "chekc"'],
  [["check", "a.yml", "b.yml"], 2, "stderr", "Usage:"],
] as const)("log-shout %j exits with %d", async (args, code, stream, text) => {
  expect(await project().run(command, { args: [...args] })).toMatchObject({
    code,
    [stream]: expect.stringContaining(text),
  })
})
