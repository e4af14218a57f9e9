import { expect, test } from "vitest"
import { clean, prelude } from "../support/app.ts"
import { project } from "../support/child.ts"

test("with no configuration file, a program that goes on gets an IO actor", async () => {
  const { run } = project({
    "main.mjs": `${prelude} getLogger("app").info("hello"); await until(() => Actor.count === 2)`,
  })
  expect(await run()).toMatchObject(clean)
})
