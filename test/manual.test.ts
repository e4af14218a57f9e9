import { existsSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, test } from "vitest"
import { expectToTypeCheck } from "./support/blocks.ts"
import { blocks, fenced, pages, textOf } from "./support/manual.ts"
import { root } from "./support/run.ts"

test("every TypeScript block type-checks on its own", async () => {
  await expectToTypeCheck(blocks)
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
