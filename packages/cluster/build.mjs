import { readFileSync, rmSync } from "node:fs"
import { bundle } from "../../scripts/bundle.mjs"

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
