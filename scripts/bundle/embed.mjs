import { resolve } from "node:path"
import { build } from "esbuild"
import { restoreClassNames } from "./class-names.mjs"
import { noteCarried } from "./notices.mjs"
import { compact, target } from "./target.mjs"

const OPENING = "export default "

/** Whether a source is one that `embed` made. A source map gives it the name of the real file. */
export const isEmbedded = (source) => source?.startsWith(`${OPENING}"`)

/**
 * Makes `import text from "./file.ts?embed"` give that module, bundled into one CommonJS text.
 * Threads start from such texts, so an application's bundler has no worker file to lose.
 */
export function embed(external) {
  return {
    name: "embed",
    setup(plugin) {
      plugin.onResolve({ filter: /\?embed$/ }, ({ path, resolveDir }) => ({
        path: resolve(resolveDir, path.replace(/\?embed$/, "")),
        suffix: "?embed",
      }))
      plugin.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) => {
        if (suffix !== "?embed") return undefined
        const { outputFiles, metafile } = await build({
          ...target,
          ...compact,
          entryPoints: [path],
          format: "cjs",
          external,
          plugins: [embed(external)],
        })
        noteCarried(metafile)
        const text = restoreClassNames(outputFiles[0].text)
        return { contents: OPENING + JSON.stringify(text), loader: "js" }
      })
    },
  }
}
