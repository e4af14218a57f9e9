import { cpSync, existsSync, readdirSync } from "node:fs"
import { basename, join } from "node:path"
import { pathToFileURL } from "node:url"
import { beforeAll, expect, test } from "vitest"
import { root } from "../support/run.ts"
import {
  application,
  HEAVY_PACKAGE,
  installedIn,
  logsFromAnActor,
  readmeExamples,
} from "./application.ts"

const repository = application()
const app = application()

beforeAll(async () => {
  // A repository of the working tree, so that changes are tested before they are committed.
  const isSource = (path: string) => !/^(\.git|\.cache|node_modules|dist)$/.test(basename(path))
  cpSync(root, repository.folder, { recursive: true, filter: isSource })
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.test"]
  await repository.run("git", "init", "--quiet")
  await repository.run("git", "add", "--all")
  await repository.run("git", ...author, "commit", "--quiet", "--no-gpg-sign", "--message=Snapshot")
})

test("npm installs log-shout and actor-core from a git URL, and the main example runs", async () => {
  await app.run(
    "npm",
    "install",
    "--no-audit",
    "--no-fund",
    `log-shout@git+${pathToFileURL(repository.folder)}`,
  )

  expect(await app.runProgram("example.mjs", readmeExamples[0]?.esm ?? "")).toContain(" -- ")
  expect(await app.runProgram("actor.mjs", logsFromAnActor)).toContain("value=42")
  expect(await app.run("node_modules/.bin/log-shout", "check")).toContain("the defaults apply")
  expect(installedIn(app.folder).filter((path) => HEAVY_PACKAGE.test(path))).toEqual([])
})

test("npm start runs in a new clone, and neither fetches nor builds the cluster", async () => {
  await repository.run("npm", "start")
  const fetched = readdirSync(join(repository.folder, "node_modules/.pnpm")).join(" ")
  expect(fetched).toContain("esbuild@")
  expect(fetched).not.toMatch(/sql-pg|postgres/)
  expect(existsSync(join(repository.folder, "packages/cluster/dist"))).toBe(false)
})
