import { rmSync } from "node:fs"
import { buildSync } from "esbuild"
import { project } from "./project.ts"

/** Bundles a main module, and removes everything else. */
export function bundled(main, { format = "esm", ...options }, files = {}) {
  const app = project("module")
  for (const [name, text] of Object.entries({ ...files, "main.ts": main }))
    app.write(`src/${name}`, text)
  const outfile = app.path(format === "esm" ? "app.mjs" : "app.cjs")
  const entryPoints = [app.path("src/main.ts")]
  buildSync({
    entryPoints,
    outfile,
    format,
    bundle: true,
    platform: "node",
    target: "node20",
    logLevel: "error",
    ...options,
  })
  for (const folder of ["src", "node_modules"]) rmSync(app.path(folder), { recursive: true })
  return { ...app, outfile }
}
