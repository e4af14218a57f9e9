import { existsSync, readdirSync } from "node:fs"
import { describe, expect, test } from "vitest"
import { app, clean, file, gapIn, groupBy, to } from "../support/app.ts"

describe("rotation", () => {
  const rotating = (rotate: object) => to({ out: file("app.log", { rotate }) })
  const range = `count(getLogger("app"), Number(process.argv[2]), Number(process.argv[3]))`
  const between = (from: number, to: number) => ({ args: [`${from}`, `${to}`] })

  test("compress finishes before exit, and finishes what a killed run left", async () => {
    const left = "app.log.000001-20200101T000000"
    const { run, history, archives } = app(rotating({ size: 200_000, compress: true }), range, {
      [left]: `{"n":0}\n`,
      [`${left}.gz.1-1.tmp`]: "half",
      "app.log.lock": "",
    })
    expect(await run("main.mjs", between(1, 20_000))).toMatchObject(clean)
    expect(archives().filter((name) => !name.endsWith(".gz"))).toEqual([])
    expect(gapIn(history(), 20_000)).toBeUndefined()
  })

  test("removes the lock of a killed run at the start, even if nothing is logged", async () => {
    const { run, path } = app(rotating({ size: 1000 }), "await configure(); await flush()", {
      "app.log.lock": "",
    })
    expect(await run()).toMatchObject(clean)
    expect(existsSync(path("app.log.lock"))).toBe(false)
  })

  test("by two processes on one file leaves every record in exactly one file", async () => {
    const { run, history, dir } = app(rotating({ size: 100_000, compress: true }), range)
    const both = [0, 1].map(() => run("main.mjs", between(0, 50_000)))
    expect(await Promise.all(both)).toMatchObject([clean, clean])
    const processes = [...groupBy(history(), "pid").values()]
    expect(processes.map((records) => gapIn(records, 50_000))).toEqual([undefined, undefined])
    expect(readdirSync(dir).filter((name) => /\.(lock|tmp)$/.test(name))).toEqual([])
  })
})
