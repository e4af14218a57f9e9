import { defineConfig } from "vitest/config"

const project = (name: string, root = `packages/${name}`, files = "test/**/*.test.ts") => ({
  test: {
    name,
    root,
    include: [files],
    // Only a hang should reach these, also on a machine whose cores are all busy.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Tests use the built packages as Node loads them, which is also how their actors do.
    server: { deps: { external: [/\/dist\//, /\/fixtures\//] } },
  },
})

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project("actor-core"),
      project("log-shout"),
      project("examples"),
      { test: { ...project("bench").test, globalSetup: "test/build.ts" } },
      // The manual, the public types and the layers. test/release installs, so it runs on its own.
      project("repository", ".", "test/*.test.ts"),
    ],
  },
})
