import { defineConfig } from "vitest/config"

/**
 * `--mode quick` (`npm test`) leaves out the files named `*.slow.test.ts`, and `--mode slow` runs only
 * those. Without a mode, every file runs.
 */
export default defineConfig(({ mode }) => {
  const project = (name: string, root = `packages/${name}`, folders = "test/**") => ({
    test: {
      name,
      root,
      include: [mode === "slow" ? `${folders}/*.slow.test.ts` : `${folders}/*.test.ts`],
      exclude: ["**/node_modules/**", ...(mode === "quick" ? ["**/*.slow.test.ts"] : [])],
      // Only a hang should reach these, also on a machine whose cores are all busy.
      testTimeout: 120_000,
      hookTimeout: 120_000,
      // Tests use the built packages as Node loads them, which is also how their actors do.
      server: { deps: { external: [/\/dist\//, /\/fixtures\//] } },
    },
  })

  return {
    test: {
      // Many tests wait for a child process or a timeout, so three files at once keep two cores busy.
      maxWorkers: 3,
      projects: [
        project("actor-core"),
        project("log-shout"),
        project("examples"),
        project("integration"),
        { test: { ...project("bench").test, globalSetup: "test/build.ts" } },
        { test: { ...project("cluster").test, globalSetup: "test/support/global-setup.ts" } },
        // The manual, the public types and the layers. test/release installs, so it runs on its own.
        project("repository", ".", "test"),
        project("compatibility", ".", "test/compatibility"),
      ],
    },
  }
})
