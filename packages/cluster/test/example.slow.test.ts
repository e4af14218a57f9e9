import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { expect, inject, test } from "vitest"
import { createDatabase } from "./support/database.ts"

async function runExample(DATABASE_URL: string | undefined) {
  const example = fileURLToPath(new URL("../example/bank.mjs", import.meta.url))
  const options = { env: { ...process.env, DATABASE_URL } }
  const { stdout } = await promisify(execFile)(process.execPath, [example], options)
  return {
    stdout,
    balances: Array.from(stdout.matchAll(/^ {2}(\w+ +\d+)( {2}in|$)/gm), ([, text]) => text),
  }
}

test("the example ends with the same balances in memory, and across processes with a kill", async () => {
  const inMemory = await runExample(undefined)
  const across = await runExample(await createDatabase(inject("postgres")))
  expect(inMemory.balances.at(-1)).toBe("total     600")
  expect(across.stdout).toContain("Killing process")
  expect(across.balances).toEqual(inMemory.balances)
})
