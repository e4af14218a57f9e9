import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { resolve } from "node:path"
import { build } from "esbuild"
import { writeCommonJsEntry } from "../../scripts/bundle/commonjs.mjs"
import { bundle } from "../../scripts/bundle.mjs"

const { name, version } = JSON.parse(readFileSync("package.json", "utf8"))

async function exportsOf(file) {
  const options = { entryPoints: [file], format: "esm", metafile: true, write: false }
  return Object.values((await build(options)).metafile.outputs)[0].exports
}

// src/runtime.ts says why each entry starts like this.
const slot = `globalThis[Symbol.for("${name}@${version}/protocol2")]`
const exported = await exportsOf("src/index.ts")
const entries = {
  // The texts come first. webpack 5.114's minifier loses one if they stand just before their use.
  "index.ts": `
    import runtime from "./thread.ts?embed"
    import analyser from "../src/sharing/analyser.ts?embed"
    import { install } from "../src/runtime.ts"
    ${slot} = install({ runtime, analyser })`,
  // src/actor/bootstrap.ts passes `embeddedTexts` to this text.
  "thread.ts": `
    (${slot} ??= require("../src/runtime.ts").install(embeddedTexts)).runThread()`,
  "effect-core.ts": `
    import "${name}"
    export const { ${await exportsOf("src/effect/core.ts")} } = ${slot}.forEffect`,
}

const oneRuntime = {
  name: "one-runtime",
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\/core\.ts$/ }, () => ({
      path: resolve(".cache/effect-core.ts"),
    }))
    plugin.onResolve({ filter: new RegExp(`^${name}$`) }, () => ({
      path: "./index.js",
      external: true,
    }))
  },
}

rmSync("dist", { recursive: true, force: true })
mkdirSync(".cache", { recursive: true })
for (const [file, source] of Object.entries(entries)) writeFileSync(`.cache/${file}`, source)
await bundle({
  entryPoints: { index: ".cache/index.ts" },
  minifySyntax: true,
  // The bundle runs only in a thread that has no runtime yet. As one function in parentheses, it is
  // compiled in a single pass.
  banner: { js: `if (!${slot}) (function () {` },
  footer: { js: `})();\nconst { ${exported} } = ${slot}.api;\nexport { ${exported} };` },
})
await bundle({ entryPoints: ["src/effect.ts"], external: ["effect"], plugins: [oneRuntime] })
writeCommonJsEntry(["index.js"])
