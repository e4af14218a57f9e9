import { rmSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { expect } from "vitest"
import { jsonLines, project } from "../../../log-shout/test/support/child.ts"

/** What the programs of these tests have in scope. */
const prelude = `
import { once } from "node:events"
import { Pool, wrap } from "@log-shout/actor-core"
import { addContext, getLogger, withContext } from "log-shout"

const log = getLogger("app")

/** Sends a request to each path of a server that listens on the loopback address, all at once. */
async function visit(server, ...paths) {
  if (!server.listening) await once(server, "listening")
  await Promise.all(paths.map(async (path) => {
    const headers = { authorization: "Bearer SECRET", "x-request-id": path, connection: "close" }
    await (await fetch("http://127.0.0.1:" + server.address().port + path, { headers })).text()
  }))
}
`

/** An application's folder, with all of this package's dependencies installed. */
export function application(files: Record<string, string>) {
  const app = project(files)
  rmSync(app.path("node_modules"), { recursive: true })
  symlinkSync(join(import.meta.dirname, "../../node_modules"), app.path("node_modules"))
  return app
}

/** Runs a program that logs to stdout as json. It must end by itself, with nothing on stderr. */
export async function runService(main: string, { config = {}, files = {}, flags = [] } = {}) {
  const app = application({
    "log_shout.yml": JSON.stringify({ defaultFormat: "json", ...config }),
    "main.mjs": prelude + main,
    ...files,
  })
  const { code, stdout, stderr } = await app.run("main.mjs", { flags })
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" })
  const records = jsonLines(stdout)
  const said = (message: string) => records.filter(({ msg }) => msg === message)
  return { stdout, records, said, read: app.read }
}
