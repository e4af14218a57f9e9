import { expect, test } from "vitest"
import { jsonLines, project } from "../support/child.ts"

const chain = (length: number, link: (previous: string) => string) =>
  Array.from({ length }, (_, n) => `x-${n + 1}: &a${n + 1} ${link(`*a${n}`)}\n`).join("")
const keys = Array.from({ length: 3000 }, (_, n) => `k${n}: 1`).join()

const cases: Record<string, [content: string, refusal: string]> = {
  large: [`# ${"x".repeat(20_000_000)}`, "limit of 128 KB"],
  aliases: [
    `x-0: &a0 a\n${chain(30, (a) => `[${Array(9).fill(a)}]`)}redact: *a30`,
    "limit of 100000 values",
  ],
  text: [`x-0: &a0 ${"x".repeat(60_000)}\nredact: [${"*a0,".repeat(9000)}]`, "characters"],
  merges: [`x-0: &a0 {${keys}}\n${chain(2000, (a) => `{ <<: ${a} }`)}`, "Merge keys expand"],
  aliasDepth: [`x-0: &a0 a\n${chain(4000, (a) => `[${a}]`)}redact: *a4000`, "64 levels"],
  nesting: [`redact: ${"[".repeat(100)}${"]".repeat(100)}`, "64 levels"],
  brackets: ["[".repeat(50_000), "64 levels"],
  closers: ["]".repeat(130_000), "not valid YAML"],
}

test("a file past a limit is refused under a 256 MB heap, and the process logs on", async () => {
  const app = project({
    ...Object.fromEntries(Object.entries(cases).map(([name, [content]]) => [name, content])),
    "main.mjs": `
      import { configure, getLogger } from "log-shout"
      await configure({ config: { defaultFormat: "json" } })
      for (const path of process.argv.slice(2)) {
        await configure({ path }).catch((error) => getLogger(error.name).info(error.message))
      }`,
  })
  const { code, stdout } = await app.run("main.mjs", {
    flags: ["--max-old-space-size=256"],
    args: [...Object.keys(cases), "/dev/zero"],
  })
  const refusals = [...Object.values(cases).map(([, refusal]) => refusal), "limit of 128 KB"]
  expect(jsonLines(stdout)).toMatchObject(
    refusals.map((refusal) => ({ name: "ConfigError", msg: expect.stringContaining(refusal) })),
  )
  expect(code).toBe(0)
})
