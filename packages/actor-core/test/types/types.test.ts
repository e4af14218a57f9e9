import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url))

test("the built declarations infer and reject what the *.test-d.ts files say", () => {
  const tsc = at("../../../../node_modules/typescript/bin/tsc")
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, "-p", at(".")], {
    encoding: "utf8",
  })
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: "" })
})
