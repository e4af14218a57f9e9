import { readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { app, clean, file, to } from "../support/app.ts"

test("a handler's thread follows each change of process.env.TZ, for every thread's records", async () => {
  const { run, path } = app(
    to({ text: file("text.log", { format: "text" }), json: file("app.log") }),
    `const log = getLogger("app")
     for (const zone of ["UTC", "Asia/Kathmandu", "America/Caracas", "UTC"]) {
       process.env.TZ = zone
       // The zone is checked at most once a millisecond.
       for (const start = performance.now(); performance.now() < start + 2; );
       log.info("main")
       await spawn((_, log) => log.info("actor"), { args: [log] }).join()
       await flush()
     }`,
  )
  expect(await run()).toMatchObject(clean)
  const linesOf = (name) => readFileSync(path(name), "utf8").trimEnd().split("\n")
  const instants = linesOf("app.log").map((line) => JSON.parse(line).time)
  const offsets = linesOf("text.log").map(
    (line, n) => (Date.parse(`${line.slice(1, 11)}T${line.slice(12, 24)}Z`) - instants[n]) / 60_000,
  )
  expect(offsets).toEqual([0, 0, 345, 345, -240, -240, 0, 0])
})
