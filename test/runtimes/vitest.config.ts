import { defineConfig } from "vitest/config"

// These tests need the Deno and Bun that .ci/run installs into .cache/runtimes/bin.
export default defineConfig({
  test: { include: ["test/runtimes/*.test.ts"], testTimeout: 120_000 },
})
