import { join } from "node:path"
import { expect, test } from "vitest"
import { packages } from "../scripts/declarations.mjs"
import { root, succeed } from "./support/run.ts"

const entries = packages.flatMap((published) => Object.keys(published.entries))

test.each(entries)("the classes that %s exports keep their names in the build", async (entry) => {
  const program = `
    const exported = Object.entries(await import("${entry}"))
    const classes = exported.filter(([name, value]) => /^[A-Z]/.test(name) && value instanceof Function)
    console.log(classes.filter(([name, value]) => value.name !== name).map(([name]) => name).join())`
  const command = [process.execPath, "--input-type=module", "--eval", program]
  expect(await succeed(join(root, "packages/integration"), command)).toBe("\n")
})
