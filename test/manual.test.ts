import { existsSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, test } from "vitest"
import { blocks, fenced, pages, textOf } from "./support/manual.ts"
import { root, run, tool } from "./support/run.ts"
import { save, scratch } from "./support/scratch.ts"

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
