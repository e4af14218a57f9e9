// Strips the types and nothing else, so that dist mirrors src and no contender pays for a loader.
import { writeFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { build } from "esbuild"
import { gatherSamples } from "./samples.mjs"

const keepImports = {
  name: "keep-imports",
  setup(plugin) {
    plugin.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === "entry-point" ? undefined : { path: path.replace(/\.ts$/, ".js"), external: true },
    )
  },
}

await build({
  absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
  entryPoints: ["src/**/*.ts"],
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  plugins: [keepImports],
})

writeFileSync(new URL("dist/samples.json", import.meta.url), JSON.stringify(gatherSamples()))
