import { readFileSync, writeFileSync } from "node:fs"
import { build } from "esbuild"
import { replaceBuiltInImports } from "./bundle/built-ins.mjs"
import { restoreClassNames } from "./bundle/class-names.mjs"
import { embed } from "./bundle/embed.mjs"
import { lazy } from "./bundle/lazy.mjs"
import { collectBundledPackages, writeNotices } from "./bundle/notices.mjs"
import { rewriteNullChecks } from "./bundle/null-checks.mjs"
import { target } from "./bundle/target.mjs"

/**
 * Bundles a package's entries into its dist folder, with the licences of the bundled packages.
 * Takes esbuild's options, and `lazy`: the source files that belong inside a `?lazy` import.
 */
export async function bundle({ external = [], plugins = [], lazy: own, ...options }) {
  const result = await build({
    ...target,
    format: "esm",
    outdir: "dist",
    sourcemap: true,
    // Stack traces need only the positions. The sources would be a quarter of the install.
    sourcesContent: false,
    external,
    plugins: [embed(external), lazy({ own, alias: options.alias }), ...plugins],
    ...options,
  })
  for (const file of Object.keys(result.metafile.outputs)) {
    if (!file.endsWith(".map")) finishScript(file)
  }
  collectBundledPackages(result.metafile)
  writeNotices("dist/THIRD_PARTY_NOTICES.md")
  return result
}

/** Runs a TypeScript module during the build, and returns its exports. */
export async function evaluate(file, plugins = []) {
  const { outputFiles } = await build({
    ...target,
    entryPoints: [file],
    format: "esm",
    write: false,
    plugins,
  })
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  )
}

function finishScript(file) {
  const code = readFileSync(file, "utf8")
  if (/^import \{[^}]*\bcreateRequire\b/m.test(code)) {
    throw new Error(
      `${file} imports createRequire, whose calls webpack would replace. Call Module.createRequire.`,
    )
  }
  const steps = [replaceBuiltInImports, restoreClassNames, rewriteNullChecks, escapeNonAscii]
  writeFileSync(
    file,
    steps.reduce((text, step) => step(text), code),
  )
}

/** esbuild leaves such characters in comments, and one of them slows the decoding of a whole file. */
function escapeNonAscii(code) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  return code.replace(/[\u0080-\uffff]/g, escaped)
}
