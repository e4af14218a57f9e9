import { chmodSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join } from "node:path"
import { writeCommonJsEntry, writeCommonJsTypes } from "../../scripts/bundle/commonjs.mjs"
import { bundle } from "../../scripts/bundle.mjs"
import { generateJsonSchema } from "../../scripts/json-schema.mjs"

const actorCore = "@log-shout/actor-core"

// yaml's build for Node cannot be tree-shaken, and prints its tokens if LOG_STREAM is set.
const yaml = dirname(createRequire(import.meta.url).resolve("yaml/package.json"))
const alias = { yaml: join(yaml, "browser/index.js") }

/** The adapters log through the public API, so each is a small file that imports the main entry. */
const adapters = ["http", "nest"]
const bundleAdapters = (format, extension) =>
  bundle({
    entryPoints: adapters.map((name) => `src/${name}.ts`),
    format,
    outExtension: { ".js": extension },
    plugins: [externalEntry(`./index${extension}`)],
  })
const externalEntry = (path) => ({
  name: "external-entry",
  setup: (plugin) =>
    plugin.onResolve({ filter: /^\.\/index\.ts$/ }, () => ({ path, external: true })),
})

await Promise.all([
  // One build, so that both entries import one registry and one ConfigError from core.js.
  bundle({
    entryPoints: ["src/index.ts", "src/effect.ts"],
    splitting: true,
    chunkNames: "core",
    // It inlines the constants of the record layout, which takes about 5% off a log call.
    minifySyntax: true,
    external: [actorCore, "effect"],
    alias,
    // What the facade evaluates late. It has its own copy of these, and shares all else.
    lazy: /\/src\/(layers\/|config\/(?!error\.ts))/,
  }),
  // No application's stack passes through the command, and its map would be a tenth of the install.
  bundle({
    entryPoints: ["src/cli.ts"],
    alias,
    minifyWhitespace: true,
    minifySyntax: true,
    sourcemap: false,
  }),
  bundleAdapters("esm", ".js"),
  bundleAdapters("cjs", ".cjs"),
])
chmodSync("dist/cli.js", 0o755)

writeFileSync("dist/schema.json", await generateJsonSchema("src/config/schema/json-schema.ts"))
writeCommonJsEntry(["index.js", "core.js"])
for (const name of adapters) writeCommonJsTypes(name)
