import { resolve } from "node:path"

/** The esbuild options of every bundle. The metafile lists the packages that were bundled. */
export const target = {
  bundle: true,
  platform: "node",
  target: "node20.19",
  logLevel: "warning",
  legalComments: "none",
  metafile: true,
}

/** More options for a bundle inside a bundle. Names are kept, for stack traces and profiles. */
export const compact = { minifyWhitespace: true, minifySyntax: true, write: false }

/** An esbuild plugin that loads `./file.ts?name` as the code that `generate(path)` resolves to. */
export function suffixPlugin(name, generate) {
  const suffix = `?${name}`
  const setup = (plugin) => {
    plugin.onResolve({ filter: new RegExp(`\\${suffix}$`) }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -suffix.length)),
      suffix,
    }))
    plugin.onLoad({ filter: /\.ts$/ }, async (file) =>
      file.suffix === suffix ? { contents: await generate(file.path), loader: "js" } : undefined,
    )
  }
  return { name, setup }
}
