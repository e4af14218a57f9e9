import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { spawn } from "@log-shout/actor-core"
import { expect, onTestFinished, test } from "vitest"
import { openChannel, readAll } from "./support.ts"

test("another version of the package, loaded in an actor, leaves the first one working", async () => {
  const require = createRequire(import.meta.url)
  const { name, version } = require("@log-shout/actor-core/package.json")
  const folder = mkdtempSync(join(tmpdir(), "version-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, "other.mjs")
  const text = readFileSync(require.resolve(name), "utf8")
  writeFileSync(file, text.replaceAll(`${name}@${version}`, `${name}@99.0.0`))

  const channel = openChannel()
  const actor = spawn(
    async (self, url, ours) => {
      const other = await self.import(url)
      const theirs = other.Channel.at(ours.address)
      const results = [ours, theirs, ours].map((each, index) => each.write(Buffer.from(`${index}`)))
      return [...results, await other.spawn(() => "spawned").value()]
    },
    { args: [pathToFileURL(file).href, channel] },
  )
  expect(await actor.value()).toEqual(["written", "written", "written", "spawned"])
  expect(readAll(channel.reader()).sort()).toEqual(["0", "1", "2"])
})
