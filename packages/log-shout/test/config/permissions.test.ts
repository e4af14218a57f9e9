import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"
import { project } from "../support/child.ts"

test("under the permission model, a working directory that cannot be read means no file", async () => {
  const app = project({
    "main.mjs": `import { getLogger } from "log-shout"; getLogger("app").info("hello")`,
    "hidden/log_shout.yml": "defaultLevel: off",
  })
  const has = (flag: string) => process.allowedNodeEnvironmentFlags.has(flag)
  const repository = fileURLToPath(new URL("../../../..", import.meta.url))
  const readable = [`${repository}*`, app.path("main.mjs"), app.path("node_modules/*")]
  const { code, stdout } = await app.run(app.path("main.mjs"), {
    shell: `cd hidden && exec "$@"`,
    flags: [
      has("--permission") ? "--permission" : "--experimental-permission",
      "--allow-worker",
      ...readable.map((path) => `--allow-fs-read=${path}`),
    ],
  })
  expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringContaining("app: hello") })
})
