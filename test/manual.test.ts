import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { blocksOf, fenced, pages, textOf } from "./support/manual.ts"
import { root, run, succeed, tool } from "./support/run.ts"

// Inside the examples, a block can import whatever they can.
const cache = join(root, "packages/examples/.cache")
mkdirSync(cache, { recursive: true })
const scratch = mkdtempSync(join(cache, "manual-"))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

/** Gives each block a folder of its own, named after its page and line. */
function save({ place, code }: { place: string; code: string }, name: string) {
  const folder = join(scratch, place.replace(/\W/g, "_"))
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, name), code)
  return folder
}

const blocks = pages.flatMap(blocksOf)

test("every TypeScript block type-checks on its own", async () => {
  const typed = blocks.filter(({ kind }) => /^(ts|typescript)\b/.test(kind))
  expect(typed.length).toBeGreaterThan(0)
  for (const block of typed) save(block, "main.ts")
  const compilerOptions = {
    noEmit: true,
    moduleDetection: "force",
    // A block may name a value just to show it, and may use all of TypeScript's syntax.
    noUnusedLocals: false,
    noUnusedParameters: false,
    erasableSyntaxOnly: false,
  }
  const settings = { extends: join(root, "tsconfig.base.json"), compilerOptions }
  writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify(settings))
  expect(await run(scratch, [tool("tsc")])).toMatchObject({ code: 0, output: "" })
})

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

test("every link within the repository leads somewhere", () => {
  const prose = (page: string) => textOf(page).replace(fenced, "")
  const anchorsOf = (page: string) =>
    [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading = ""]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    )
  const broken = pages.flatMap((page) =>
    [
      ...prose(page)
        .replace(/`.*?`/g, "")
        .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})
