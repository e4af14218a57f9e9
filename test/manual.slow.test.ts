import { join } from "node:path"
import { expect, test } from "vitest"
import { blocks } from "./support/manual.ts"
import { root, run, succeed } from "./support/run.ts"
import { save } from "./support/scratch.ts"

test.each(blocks.filter(({ kind }) => kind === "ts run"))(
  "the block at $place runs",
  async (block) => {
    const command = [process.execPath, "--import", "tsx", "main.ts"]
    const { code, output } = await run(save(block, "main.ts"), command)
    expect(code, output).toBe(0)
  },
)

const isConfiguration = ({ kind, code }: { kind: string; code: string }) =>
  /^ya?ml/.test(kind) &&
  /^(default[A-Z]\w+|extraHandlers|loggers|redact|limits|flushOnSignals):/m.test(code)

test.each(blocks.filter(isConfiguration))("the configuration at $place is valid", async (block) => {
  // Whatever a variable without a default stands for, an address will do as its text.
  const variables = [...block.code.matchAll(/\$\{(\w+)\}/g)].map(([, name]) => [
    name,
    "http://a.test",
  ])
  const check = [process.execPath, join(root, "packages/log-shout/dist/cli.js"), "check"]
  const folder = save(block, "log_shout.yml")
  expect(await succeed(folder, check, Object.fromEntries(variables))).toContain("is valid")
})
