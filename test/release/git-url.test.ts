import { cpSync } from "node:fs"
import { basename } from "node:path"
import { pathToFileURL } from "node:url"
import { expect, test } from "vitest"
import { root } from "../support/run.ts"
import { application, logsFromAnActor, readmeExamples } from "./application.ts"

const repository = application()
const app = application()

test("npm installs both packages from a git URL, and the main example runs", async () => {
  // A repository of the working tree, so that changes are tested before they are committed.
  const isSource = (path: string) => !/^(\.git|\.cache|node_modules|dist)$/.test(basename(path))
  cpSync(root, repository.folder, { recursive: true, filter: isSource })
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.test"]
  await repository.run("git", "init", "--quiet")
  await repository.run("git", "add", "--all")
  await repository.run("git", ...author, "commit", "--quiet", "--no-gpg-sign", "--message=Snapshot")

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
})
