import { basename, dirname, relative, resolve } from "node:path"
import { build } from "esbuild"
import { restoreClassNames } from "./class-names.mjs"
import { collectBundledPackages } from "./notices.mjs"
import { compact, suffixPlugin, target } from "./target.mjs"

/**
 * Makes `import evaluate from "./file.ts?lazy"` give a function that evaluates that module at its
 * first call and returns its exports. Unlike `import()` it is synchronous, and unlike `require` it
 * leaves no file for an application's bundler to lose. Until then the module is a string, which V8
 * skips several times faster than it does the body of a function.
 *
 * The string holds its own copy of the packages that the module imports, and of the source files
 * that match `own`. Other source files stay in the outer bundle, so that their state exists once.
 */
export const lazy = ({ own, alias }) => suffixPlugin("lazy", (path) => wrap(path, own, alias))

async function wrap(entry, own, alias) {
  const { outputFiles, metafile } = await build({
    ...target,
    ...compact,
    entryPoints: [entry],
    format: "cjs",
    // Node prints the source line of an uncaught error.
    lineLimit: 120,
    footer: { js: `//# sourceURL=lazy:${basename(entry)}` },
    alias,
    plugins: [leaveOutside(own, dirname(entry))],
  })
  collectBundledPackages(metafile)
  const [output] = Object.values(metafile.outputs)
  const outside = [...new Set(output.imports.map(({ path }) => path))]
    .filter((path) => !path.startsWith("node:"))
    .map((path) => JSON.stringify(path))
  return `
    const text = ${JSON.stringify(restoreClassNames(outputFiles[0].text))}
    ${outside.map((path, index) => `import * as outside${index} from ${path}`).join("\n")}
    function evaluateLazyPart() {
      const outside = { ${outside.map((path, index) => `${path}: outside${index}`).join()} }
      let run
      try {
        // Unlike node:vm, this evaluates among the caller's own globals, which matters under jest.
        run = new Function("module", "require", text)
      } catch {
        // The process runs with --disallow-code-generation-from-strings.
        run = process.getBuiltinModule("node:vm").compileFunction(text, ["module", "require"])
      }
      const module = {}
      run(module, (path) => outside[path] ?? process.getBuiltinModule(path))
      return module.exports
    }
    let evaluated
    export default () => (evaluated ??= evaluateLazyPart())`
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
