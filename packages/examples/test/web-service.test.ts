import { expect, test } from "vitest"
import { runExample } from "./run-example.ts"

test("a request's id is in the records of its route, its pool task and its database", async () => {
  const { stdout } = await runExample("web-service/main.ts")
  for (const fields of ["requestId=r-1 user=ada", "requestId=r-2 user=grace"]) {
    const lines = stdout.split("\n").filter((line) => line.includes(fields))
    const found = lines.map((line) => /\/(?<thread>\d+)\] I -- (?<name>\w+):/.exec(line).groups)
    expect(found.map(({ name }) => name).sort()).toEqual(["app", "db", "http", "passwords"])
    expect(new Set(found.map(({ thread }) => thread)).size).toBe(3)
  }
  expect(stdout.match(/"statusCode":201/g)).toHaveLength(2)
})
