import { dirname, relative, resolve } from "node:path"
import { build } from "esbuild"
import { noteCarried } from "./notices.mjs"
import { compact, target } from "./target.mjs"

/**
 * Makes `import evaluate from "./file.ts?lazy"` give a function that evaluates that module at its
 * first call and returns its exports. Unlike `import()` it is synchronous, and unlike `require` it
 * leaves no file for an application's bundler to lose.
 *
 * The function holds its own copy of the packages that the module imports, and of the source files
 * that match `own`. Other source files stay in the outer bundle, so that their state exists once.
 */
export function lazy({ own, alias }) {
  return {
    name: "lazy",
    setup(plugin) {
      plugin.onResolve({ filter: /\?lazy$/ }, ({ path, resolveDir }) => ({
        path: resolve(resolveDir, path.replace(/\?lazy$/, "")),
        suffix: "?lazy",
      }))
      plugin.onLoad({ filter: /\.ts$/ }, async ({ path, suffix }) =>
        suffix === "?lazy" ? { contents: await wrap(path, own, alias), loader: "js" } : undefined,
      )
    },
  }
}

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
  noteCarried(metafile)
  const [code, sourceMap] = outputFiles[0].text.split(/^(?=\/\/# sourceMappingURL=)/m)
  const [output] = Object.values(metafile.outputs)
  const outside = [...new Set(output.imports.map(({ path }) => JSON.stringify(path)))]
  // All this follows the code, so that the lines of its source map stay right.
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
