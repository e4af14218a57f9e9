import { existsSync, readdirSync, readFileSync } from "node:fs"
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

test("every error code and warning code is explained", () => {
  const explained = textOf("docs/troubleshooting.md") + textOf("docs/cluster.md")
  const sources = ["actor-core", "log-shout", "cluster"].flatMap((name) => {
    const folder = join(root, "packages", name, "src")
    return readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => readFileSync(join(folder, file), "utf8"))
  })
  const codes = sources.join().match(/(?<=")(ERR_(ACTOR|LOG|CLUSTER)|ACTOR)_\w+(?=")/g) ?? []
  expect(codes).toContain("ERR_ACTOR_TIMEOUT")
  expect(codes.filter((code) => !explained.includes(`\`${code}\``))).toEqual([])
})
