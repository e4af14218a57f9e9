import { dirname, relative, resolve } from "node:path"
import { build } from "esbuild"
import { collectBundledPackages } from "./notices.mjs"
import { compact, suffixPlugin, target } from "./target.mjs"

/**
 * Makes `import evaluate from "./file.ts?lazy"` give a function that evaluates that module at its
 * first call and returns its exports. Unlike `import()` it is synchronous, and unlike `require` it
 * leaves no file for an application's bundler to lose.
 *
 * The function holds its own copy of the packages that the module imports, and of the source files
 * that match `own`. Other source files stay in the outer bundle, so that their state exists once.
 */
export const lazy = ({ own, alias }) => suffixPlugin("lazy", (path) => wrap(path, own, alias))

async function wrap(entry, own, alias) {
  const { outputFiles, metafile } = await build({
    ...target,
    ...compact,
    entryPoints: [entry],
    format: "cjs",
    banner: { js: "function evaluateLazyPart(module, require) {" },
    footer: { js: "}" },
    outfile: resolve(dirname(entry), "lazy.js"),
    sourcemap: "inline",
    alias,
    plugins: [leaveOutside(own, dirname(entry))],
  })
  collectBundledPackages(metafile)
  const [code, sourceMap] = outputFiles[0].text.split(/^(?=\/\/# sourceMappingURL=)/m)
  const [output] = Object.values(metafile.outputs)
  const outside = [...new Set(output.imports.map(({ path }) => JSON.stringify(path)))]
  // The imports and the wrapper come after the code, so that its source map's lines stay right.
  return `${code}
    ${outside.map((path, index) => `import * as outside${index} from ${path}`).join("\n")}
    let module
    export default function evaluate() {
      if (module) return module.exports
      const outside = { ${outside.map((path, index) => `${path}: outside${index}`).join()} }
      const fresh = {}
      evaluateLazyPart(fresh, (path) => outside[path])
      module = fresh
      return module.exports
    }\n${sourceMap}`
}

function leaveOutside(own, folder) {
  return {
    name: "leave-outside",
    setup(plugin) {
      plugin.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir, kind }) => {
        const file = resolve(resolveDir, path)
        const isOwn = kind === "entry-point" || own.test(file.replaceAll("\\", "/"))
        if (isOwn) return undefined
        return { path: `./${relative(folder, file).replaceAll("\\", "/")}`, external: true }
      })
    },
  }
}
