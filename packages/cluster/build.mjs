import { execFileSync } from "node:child_process"
import { existsSync, readFileSync, rmSync } from "node:fs"
import { bundle } from "../../scripts/bundle.mjs"

// `npm start` and an install from a git URL do not fetch this package's dependencies, and do not
// need it built. `npm run setup:all` fetches them.
if (!existsSync("node_modules/@effect/sql-pg")) process.exit()

const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"))

// Effect's two socket modules are bundled. As a dependency, their package would demand Node 22 and
// install a WebSocket library, which this package never calls.
const withoutWebSockets = {
  name: "without-websockets",
  setup(plugin) {
    plugin.onResolve({ filter: /^ws$/ }, () => ({ path: "ws", namespace: "empty" }))
    plugin.onLoad({ filter: /^/, namespace: "empty" }, () => ({ contents: "module.exports = {}" }))
  },
}

rmSync("dist", { recursive: true, force: true })
await bundle({
  entryPoints: ["src/index.ts", "src/effect.ts"],
  // Both entries share one chunk, so that they have the same error classes and the same `entity`.
  splitting: true,
  external: Object.keys({ ...dependencies, ...peerDependencies }),
  plugins: [withoutWebSockets],
})
execFileSync(process.execPath, ["../../node_modules/typescript/bin/tsc"], { stdio: "inherit" })
