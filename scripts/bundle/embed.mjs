import { build } from "esbuild"
import { restoreClassNames } from "./class-names.mjs"
import { collectBundledPackages } from "./notices.mjs"
import { compact, suffixPlugin, target } from "./target.mjs"

/**
 * Makes `import text from "./file.ts?embed"` give that module, bundled into one CommonJS text.
 * Threads start from such texts, so an application's bundler has no worker file to lose.
 */
export function embed(external) {
  return suffixPlugin("embed", async (path) => {
    const options = { entryPoints: [path], format: "cjs", external, plugins: [embed(external)] }
    const { outputFiles, metafile } = await build({ ...target, ...compact, ...options })
    collectBundledPackages(metafile)
    return `export default ${JSON.stringify(restoreClassNames(outputFiles[0].text))}`
  })
}
