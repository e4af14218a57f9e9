import { defineConfig } from "vitest/config"

// These tests install from the npm registry, and need the tarballs that `npm run pack` makes.
export default defineConfig({
  test: {
    include: ["test/release/*.test.ts"],
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
})
