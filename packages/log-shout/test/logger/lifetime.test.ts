import { expect, test } from "vitest"
import { project } from "../support/child.ts"

test("a logger that nobody holds is freed, unless it was changed or is still in use", async () => {
  const app = project({
    "main.mjs": `import { setImmediate } from "node:timers/promises"
      import { getLogger } from "log-shout"

      const unheld = new WeakRef(getLogger("unheld"))
      getLogger("levelled").level = "trace"
      getLogger("bound").setBindings({ a: 1 })
      const child = getLogger("parent").child({})
      const { debug } = getLogger("detached")
      for (let round = 0; round < 3; round++) await setImmediate().then(() => gc())

      getLogger("parent").level = getLogger("detached").level = "debug"
      const state = [unheld.deref(), getLogger("levelled").level, getLogger("bound").bindings(), child.level]
      debug(JSON.stringify(state))`,
  })
  const { stdout, stderr } = await app.run("main.mjs", { flags: ["--expose-gc"] })
  expect(stderr).toBe("")
  expect(stdout).toContain('detached: [null,"trace",{"a":1},"debug"]')
})
