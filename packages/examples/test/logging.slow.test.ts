import sqlite from "node-sqlite3-wasm"
import { expect, test } from "vitest"
import { runExample } from "./run-example.ts"

test("plain TypeScript logs orders without card numbers, and errors to a file of their own", async () => {
  const { stdout, read, records } = await runExample("plain/main.ts", { CHECKOUT_LEVEL: "debug" })
  expect(records("logs/shop.log")).toMatchObject([
    { name: "shop", msg: "Taking 2 orders" },
    { name: "Checkout", msg: "Adding up 12 + 30", orderId: 1 },
    { name: "Checkout", msg: "Paid", orderId: 1, total: 42 },
    { name: "Checkout", orderId: 2 },
    { name: "shop", err: { type: "RangeError", message: "Order 2 is empty" } },
  ])
  expect(read("logs/errors.log").match(/ -- .*?: \w+ \w+/g)).toEqual([" -- shop: Checkout failed"])
  expect(stdout + read("logs/shop.log")).not.toContain("4111 1111")
})

test("the Effect app logs at debug where the YAML says so, with spans and a cause", async () => {
  const { records } = await runExample("effect-app/main.ts")
  expect(records("logs/effect-app.log")).toMatchObject([
    { name: "app.stock", level: 20, item: "tea", left: 3, trace_id: expect.any(String) },
    { name: "app", msg: "Ordered", spans: { order: expect.any(Number) } },
    { name: "app.stock", item: "coffee", left: 0 },
    { name: "app", level: 50, err: { type: "OutOfStock", item: "coffee" } },
  ])
})

test("jobs log under their own names and give their values", async () => {
  const { stdout } = await runExample("jobs/main.ts")
  expect(stdout).toContain("D -- MyJob: some background task 1 4\n")
  expect(stdout).toContain("I -- Digest: Hashing length=3\n")
  expect(stdout).toContain("Both are done sum=5 digest=ba7816bf")
})

test("the custom IO actor stores every record in SQLite", async () => {
  const { stdout, path } = await runExample("sqlite-handler/main.ts")
  expect(stdout).toContain("Slow pages: /search\n")
  const database = new sqlite.Database(path("logs.sqlite"))
  const rows = database.all("SELECT level, fields ->> 'path' AS path FROM logs")
  database.close()
  expect(rows).toEqual([
    { level: "info", path: "/" },
    { level: "warn", path: "/search" },
    { level: "info", path: "/cart" },
  ])
})
