import { describe, expect, test } from "vitest"
import { imports, runProgram } from "../support/program.ts"
import { printed } from "../support/scenario.ts"

test("imports resolve from the file that holds the body, whoever spawns it", async () => {
  const body = `async () => (await import("./name.mjs")).default`
  const files = {
    "name.mjs": `export default "top"`,
    "lib/name.mjs": `export default "lib"`,
    "jobs/name.mjs": `export default "jobs"`,
    "jobs/body.mjs": `export const make = () => ${body}`,
    "lib/offload.mjs": `${imports}
      const pool = new Pool({ size: 1 })
      export const offload = async (body) => [await spawn(body).value(), await pool.run(body)].join()`,
    "main.mjs": `
      import { make } from "./jobs/body.mjs"
      import { offload } from "./lib/offload.mjs"
      console.log(await offload(${body}), await offload(make()), await offload(${body}))`,
  }
  expect(await runProgram(files)).toEqual(printed("top,top jobs,jobs top,top"))
})

describe("a stack has the line that threw", () => {
  const report = `
    const show = ({ cause }) => console.log(/(\\w+\\.m?[jt]s)\\?actor:(\\d+)/.exec(cause.stack).slice(1).join(":"))`

  test("for a body above the call, in another file, or nested in another body", async () => {
    const files = {
      "lib.mjs": `\n\nexport function parse() {\n  throw new Error("4")\n}`,
      "main.mjs": `${imports} import { parse } from "./lib.mjs"
        const above = () => {
          throw new Error("3")
        }
        const outer = (self) => {
          function inner() {
            throw new Error("7")
          }

          return self.spawn(inner).join().catch(({ cause }) => Promise.reject(cause))
        }
        ${report}
        for (const body of [above, parse, outer]) await spawn(body).join().catch(show)`,
    }
    expect(await runProgram(files)).toEqual(printed("main.mjs:3", "lib.mjs:4", "main.mjs:7"))
  })

  test("under tsx, which puts the whole file on one line", async () => {
    const main = `${imports}
      interface Unused { a: 1 }
      function parse(_self: unknown, text: string = "") {
        // A comment.
        const length: number = text.length

        if (length === 0) {
          throw new Error("8")
        }
      }
      ${report}
      await spawn(parse).join().catch(show)`
    expect(await runProgram({ "main.mts": main }, "node --import tsx main.mts")).toEqual(
      printed("main.mts:8"),
    )
  })
})

test("the errors of join, a timeout and a pool task name the functions that await them", async () => {
  const main = `${imports}
    const fail = () => { throw new Error("bad") }
    const waits = [() => spawn(fail).join(), () => new Port().receive({ timeout: 1 }), () => new Pool({ size: 1 }).run(fail)]
    async function handleRequest(wait) { await wait() }
    async function route(wait) { await handleRequest(wait) }
    for (const wait of waits) await route(wait).catch(({ stack }) => console.log(/handleRequest.*route/s.test(stack)))`
  expect(await runProgram({ "main.mjs": main })).toEqual(printed("true", "true", "true"))
})

test("an import that hides a global is refused, unless it is that global or node:crypto", async () => {
  const main = `${imports}
    import crypto from "node:crypto"
    import process from "node:process"
    import { setTimeout } from "node:timers/promises"
    import { URL } from "node:url"
    console.log(await spawn(() => [new URL("a:b").pathname, typeof process.pid, typeof crypto.createHash].join()).value())
    try { spawn(() => setTimeout(1)) } catch ({ variables }) { console.log(variables.join()) }`
  expect(await runProgram({ "main.mjs": main })).toEqual(printed("b,number,function", "setTimeout"))
})

test("bodies still run under the permission model, which has no inspector", async () => {
  const main = `${imports} console.log(await spawn(async () => (await import("./name.mjs")).default).value())`
  const flag = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission"
  const command = `node ${flag} --allow-worker --allow-fs-read='*' --no-warnings main.mjs`
  expect(
    await runProgram({ "main.mjs": main, "name.mjs": `export default "found"` }, command),
  ).toEqual(printed("found"))
})

test("only a thread that receives one of Effect's values loads Effect", async () => {
  const main = `${imports}
    import { Option } from "effect"
    const loaded = (_, value) => {
      const session = new (process.getBuiltinModule("node:inspector").Session)()
      let count = 0
      session.connect()
      session.on("Debugger.scriptParsed", ({ params }) => (count += params.url.includes("/effect/dist/")))
      session.post("Debugger.enable")
      session.disconnect()
      return count > 0
    }
    for (const value of [Option.some(1), 1]) console.log(await spawn(loaded, { args: [value] }).value())`
  expect(await runProgram({ "main.mjs": main })).toEqual(printed("true", "false"))
})
