import { defineConfig } from "vitest/config"

const project = (name: string) => ({
  test: {
    name,
    root: `packages/${name}`,
    include: ["test/**/*.test.ts"],
    // Only a hang should reach these, also on a machine whose cores are all busy.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Tests use the built packages as Node loads them, which is also how their actors do.
    server: { deps: { external: [/\/dist\//, /\/fixtures\//] } },
  },
})

export default defineConfig({
  test: { maxWorkers: 2, projects: ["actor-core", "log-shout", "examples"].map(project) },
})
