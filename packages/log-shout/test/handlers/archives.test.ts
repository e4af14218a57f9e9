import { readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { expect, test, vi } from "vitest"
import { FileDestination } from "../../src/handlers/file/destination.ts"
import { project } from "../support/child.ts"

test("a file that is closed during a compression shows progress until that is done", async () => {
  const archive = "app.log.000001-20250101T000000"
  const { dir, path } = project({ [archive]: "x".repeat(3 * 2 ** 20) })
  const metrics = { written: vi.fn() }
  const spec = { path: path("app.log"), format: "json", rotate: { compress: true } }
  await new FileDestination(spec, metrics).close()
  expect(metrics.written.mock.calls).toEqual([[0], [0], [0]])
  expect(readdirSync(dir).sort()).toEqual(["app.log", `${archive}.gz`, "node_modules"])
})

test("an archive that another process takes as its compression starts leaves nothing", async () => {
  const { dir, path } = project()
  const spec = { path: path("app.log"), format: "json", rotate: { compress: true } }
  for (let serial = 100_000; serial < 100_200; serial++) {
    const archive = path(`app.log.${serial}-20250101T000000`)
    writeFileSync(archive, "x")
    const file = new FileDestination(spec, { written() {} })
    // The compression has now seen the archive, and has not yet opened it.
    await Promise.resolve()
    rmSync(archive)
    await file.close()
  }
  expect(readdirSync(dir).filter((name) => name.endsWith(".tmp"))).toEqual([])
})

test("an archive that was moved away, with a link left in its place, is not compressed", async () => {
  const { dir, path } = project({ moved: "x" })
  const [present, unmounted] = ["app.log.000001-20250101T000000", "app.log.000002-20250102T000000"]
  symlinkSync("moved", path(present))
  symlinkSync("nowhere", path(unmounted))
  const spec = { path: path("app.log"), format: "json", rotate: { compress: true } }
  await new FileDestination(spec, { written() {} }).close()
  expect(readdirSync(dir).sort()).toEqual(["app.log", present, unmounted, "moved", "node_modules"])
})
