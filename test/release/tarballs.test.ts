import { basename } from "node:path"
import { describe, expect, test } from "vitest"
import { root, run, succeed, tool } from "../support/run.ts"
import { allTarballs } from "./application.ts"

const carried = {
  "log-shout": ["effect", "yaml"],
  "actor-core": ["acorn", "eslint-scope", "globals"],
  cluster: ["@effect/platform-node-shared"],
}

test("there is one tarball for each package", () => {
  expect(allTarballs).toHaveLength(3)
})

describe.each(allTarballs.map((tarball) => [basename(tarball), tarball]))("%s", (name, tarball) => {
  const read = (file: string) => succeed(root, ["tar", "-xzOf", tarball, `package/${file}`])

  test("has code, types, source maps, README and licence, and no sources or tests", async () => {
    const files = (await succeed(root, ["tar", "-tzf", tarball]))
      .replaceAll("package/", "")
      .split("\n")
    const entries = ["index", "effect"].flatMap((e) => [
      `dist/${e}.js`,
      `dist/${e}.js.map`,
      `dist/types/${e}.d.ts`,
    ])
    expect(files).toEqual(expect.arrayContaining([...entries, "README.md", "LICENSE"]))
    expect(files.filter((file) => /^(src|test)\//.test(file))).toEqual([])
  })

  test("has the licence of each package that it carries", async () => {
    const notices = await read("dist/THIRD_PARTY_NOTICES.md")
    for (const other of carried[/actor-core|cluster/.exec(name)?.[0] ?? "log-shout"]) {
      expect(notices).toMatch(new RegExp(`^## ${other} \\d[^#]*Copyright`, "m"))
    }
  })

  test("holds no path of the machine that built it", async () => {
    expect((await succeed(root, ["tar", "-xzOf", tarball])).includes(`${root}packages`)).toBe(false)
  })

  test("is clean under publint", async () => {
    const { code, output } = await run(root, [tool("publint"), "--strict", tarball])
    expect(code, output).toBe(0)
  })

  test("is clean under Are the Types Wrong", async () => {
    // The Effect entries are ES modules only, as Effect is. `require` loads those on our Nodes.
    const adapters = /^log-shout-\d/.test(name) ? ["./http", "./nest"] : []
    const entries = ["--entrypoints", ".", "./effect", ...adapters]
    const options = [...entries, "--ignore-rules", "cjs-resolves-to-esm"]
    const { code, output } = await run(root, [tool("attw"), tarball, ...options])
    expect(code, output).toBe(0)
  })
})
