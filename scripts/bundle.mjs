import { resolve } from "node:path"
import { build } from "esbuild"

const target = { bundle: true, platform: "node", target: "node20.19", logLevel: "warning" }

/**
 * Makes `import text from "./file.ts?embed"` give that module, bundled into one CommonJS text.
 * Threads start from such texts, so an application's bundler has no worker file to lose.
 */
function embed(external) {
  return {
    name: "embed",
    setup(plugin) {
      plugin.onResolve({ filter: /\?embed$/ }, ({ path, resolveDir }) => ({
        path: resolve(resolveDir, path.replace(/\?embed$/, "")),
        suffix: "?embed",
      }))
      plugin.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) => {
        if (suffix !== "?embed") return undefined
        const { outputFiles } = await build({
          ...target,
          entryPoints: [path],
          format: "cjs",
          external,
          // Names stay, because they are what stack traces and profiles show.
          minifyWhitespace: true,
          minifySyntax: true,
          write: false,
          plugins: [embed(external)],
        })
        return { contents: `export default ${JSON.stringify(outputFiles[0].text)}`, loader: "js" }
      })
    },
  }
}

/** Bundles a package's entries into its dist folder. Takes esbuild's options. */
export function bundle({ external = [], plugins = [], ...options }) {
  return build({
    ...target,
    format: "esm",
    outdir: "dist",
    sourcemap: true,
    external,
    plugins: [embed(external), ...plugins],
    ...options,
  })
}
