import { createServer } from "node:net"
import { inspect } from "node:util"
import { ClusterError, joinCluster } from "@log-shout/cluster"
import { transformSync } from "esbuild"
import { describe, expect, inject, onTestFinished, test } from "vitest"
import { Counter, Probe } from "./fixtures/entities.mjs"
import { createDatabase, query, withPort } from "./support/database.ts"
import { freePort, listenOnLoopback } from "./support/network.ts"

const entities = [Probe]
const failureOf = (options) =>
  joinCluster({ entities, ...options }).then(
    (node) => node.leave().then(() => expect.unreachable("It joined.")),
    (error) => error,
  )

test.each([
  [{ entities: undefined }, "entities must list the classes"],
  [{ entities: Probe }, "entities must be an array"],
  [{ entities: [new Probe("a")] }, "must be given by its class"],
  [
    { entities: [Counter, class extends Counter {}] },
    'Two classes in entities have the name "Counter"',
  ],
  [{ entities: [class {}] }, "entityName of a class without a name"],
  [{ databse: "postgres://" }, 'no option "databse"'],
  [{ database: "" }, "database must be a URL"],
  [{ listen: false }, "Give database"],
  [{ listen: 7400 }, 'listen must be "host:port"'],
  [{ listen: "127.0.0.1" }, 'listen must be "host:port"'],
  [{ listen: "127.0.0.1:70000" }, 'listen must be "host:port"'],
  [{ listen: "0.0.0.0:7400" }, "Set advertise"],
  [{ listen: "[::]:7400" }, "Set advertise"],
  [{ advertise: "0.0.0.0:7400" }, "cannot connect to the wildcard"],
  [{ idleTimeout: "1m" }, "idleTimeout must be milliseconds"],
  [{ callTimeout: -1 }, "callTimeout must be milliseconds"],
])("joining with %o is refused", async (options, text) => {
  expect(await failureOf(options)).toMatchObject({
    code: "ERR_ACTOR_INVALID_ARGUMENT",
    message: expect.stringContaining(text),
  })
})

test.each([
  [{ timeout: "5s" }, "timeout must be milliseconds"],
  [{ key: 7 }, "key must be a string"],
  [{ key: "k".repeat(256) }, "key has 256 bytes"],
  [{ signal: {} }, "signal must be an AbortSignal"],
  [{ idempotencyKey: "k" }, 'no option "idempotencyKey"'],
  ["key", "must be an object"],
])("a call with %o is refused", async (options, text) => {
  const node = await joinCluster({ entities })
  onTestFinished(() => node.leave())
  await expect(node.entity(Probe, "a", options).echo(1)).rejects.toThrow(text)
})

describe("a durable class", () => {
  const named = 'static durable = true; static entityName = "A";'
  const classOf = (source: string, target = "esnext") =>
    new Function(`${transformSync(source, { target }).code}; return A`)()

  test.each([
    ["class A { static durable = true }", 'Add: static entityName = "A"'],
    ['class A { static durable = "yes" }', "A.durable must be true or false"],
    [`class A { ${named} #total = 0 }`, "has the private field #total"],
    [`class A { ${named} #total; snapshot() {} }`, "both snapshot() and restore(state)"],
    [`class B { #inner }; class A extends B { ${named} }`, "has the private field #inner"],
    [`class A extends Map { ${named} }`, "the content of a built-in Map"],
  ])("is refused if it is %s", async (source, text) => {
    expect((await failureOf({ entities: [classOf(source)] })).message).toContain(text)
  })

  test.each(["this.#n", "++this.#n"])("is refused if %s was compiled away", async (use) => {
    const A = classOf(`class A { ${named} #n = 0; read() { return ${use} } }`, "es2020")
    expect((await failureOf({ entities: [A] })).message).toContain("#private fields")
  })

  test("may have a field whose name resembles a compiler's helper", async () => {
    const A = classOf(
      `class A { ${named} _privateSettings = 7; f() { return this._privateSettings } }`,
    )
    const node = await joinCluster({ entities: [A] })
    onTestFinished(() => node.leave())
    expect(await node.entity(A, "a").f()).toBe(7)
  })

  test("may have private methods, private static fields and a # in its text", async () => {
    const A = classOf(
      `class A { ${named} static #sign = "#a = 1"; #f() { return A.#sign } f() { return this.#f() } }`,
    )
    const node = await joinCluster({ entities: [A] })
    onTestFinished(() => node.leave())
    expect(await node.entity(A, "a").f()).toBe("#a = 1")
  })
})

describe("a database that cannot be used", () => {
  const shown = (error: unknown) => inspect(error, { depth: 9, showHidden: true })

  test.each([
    "mysql://ada:hunter2@127.0.0.1/shop",
    "postgres://ada:hunter2@127.0.0.1:port/shop",
    "postgres://ada:1/hunter2@127.0.0.1/shop",
    "host=127.0.0.1 password=hunter2",
  ])("is refused without showing the password in %s", async (database) => {
    const error = await failureOf({ database })
    expect(error.message).toContain("database must be a URL")
    expect(shown(error)).not.toContain("hunter2")
  })

  test("fails with the reason, and without the password", async () => {
    const server = inject("postgres")
    const { password } = new URL(server)
    const reasons = {
      [withPort(server, await freePort())]: "ECONNREFUSED",
      [server.replace(password, `${password}x`)]: "password authentication failed",
      [new URL("missing", server).href]: '"missing" does not exist',
      [`${server}?sslmode=sometimes`]: "sslmode",
    }
    for (const [database, reason] of Object.entries(reasons)) {
      const error = await failureOf({ database })
      expect(error).toBeInstanceOf(ClusterError)
      expect([error.code, error.message]).toEqual([
        "ERR_CLUSTER_DATABASE",
        expect.stringContaining(reason),
      ])
      expect(shown(error)).not.toContain(password)
    }
  })

  test("is refused if it is read-only, or cannot hold every id", async () => {
    const server = inject("postgres")
    const replica = await createDatabase(server)
    await (await joinCluster({ database: replica, listen: false })).leave()
    const name = new URL(replica).pathname.slice(1)
    await query(server, `ALTER DATABASE ${name} SET default_transaction_read_only = on`)
    const latin = await createDatabase(server, "ENCODING 'LATIN1' TEMPLATE template0")
    for (const [database, reason] of [
      [replica, "it is read-only"],
      [latin, "its encoding is LATIN1"],
    ]) {
      expect(await failureOf({ database })).toMatchObject({
        code: "ERR_CLUSTER_DATABASE",
        message: expect.stringContaining(reason),
      })
    }
  })

  test("is refused if a later release has changed its tables", async () => {
    const database = await createDatabase(inject("postgres"))
    await (await joinCluster({ database, listen: false })).leave()
    await query(database, "UPDATE log_shout_cluster SET format = 2")
    expect(await failureOf({ database })).toMatchObject({
      code: "ERR_CLUSTER_FORMAT",
      message: expect.stringContaining("have format 2"),
    })
  })
})

test("a port that is taken is named", async () => {
  const server = createServer()
  onTestFinished(() => void server.close())
  const listen = `127.0.0.1:${await listenOnLoopback(server)}`
  expect(
    await failureOf({ database: await createDatabase(inject("postgres")), listen }),
  ).toMatchObject({
    code: "ERR_CLUSTER_LISTEN",
    message: expect.stringMatching(`${listen} .*EADDRINUSE`),
  })
})
