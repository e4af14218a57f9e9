import { expect, test } from "vitest"
import { checkConfiguration, isConfiguration, runBlock } from "./support/blocks.ts"
import { blocks } from "./support/manual.ts"

test.each(blocks.filter(({ kind }) => kind === "ts run"))(
  "the block at $place runs",
  async (block) => {
    await expect(runBlock(block)).resolves.toBeTypeOf("string")
  },
)

test.each(blocks.filter(isConfiguration))("the configuration at $place is valid", async (block) => {
  expect(await checkConfiguration(block)).toContain("is valid")
})
