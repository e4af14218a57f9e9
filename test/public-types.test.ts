import { readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { reports } from "../scripts/public-types.mjs"

test("the committed reports of the public types agree with the build", () => {
  for (const { file, text } of reports()) {
    const remedy = `If the change is meant, run "npm run public-types" and commit ${file}`
    expect(text, remedy).toBe(readFileSync(file, "utf8"))
  }
})
