import { readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { apiIndex, indexFile } from "../scripts/api-index.mjs"
import { reports } from "../scripts/public-types.mjs"

test("the committed reports of the public types agree with the build", () => {
  for (const { file, text } of reports()) {
    const remedy = `If the change is meant, run "npm run api" and commit ${file}`
    expect(text, remedy).toBe(readFileSync(file, "utf8"))
  }
})

test("the API index agrees with the TSDoc of the build", () => {
  const remedy = 'Run "npm run api" and commit docs/api.md'
  expect(apiIndex(), remedy).toBe(readFileSync(indexFile, "utf8"))
})
