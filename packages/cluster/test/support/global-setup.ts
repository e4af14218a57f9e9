import type { TestProject } from "vitest/node"
import { PostgresServer } from "./postgres-server.ts"

declare module "vitest" {
  interface ProvidedContext {
    postgres: string
  }
}

/** Starts the server that the test files share. Each makes its own databases on it. */
export default async function setup(project: TestProject) {
  const server = await PostgresServer.start()
  project.provide("postgres", server.url)
  return () => server.stop()
}
