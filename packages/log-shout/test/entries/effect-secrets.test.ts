import { expect, test } from "vitest"
import { jsonLines, project } from "../support/child.ts"

const X = "[Redacted]"

test("a Cause is redacted whatever it holds, and keeps what a person would read", async () => {
  const app = project(
    {
      "log_shout.yml": "defaultFormat: json\nredact: [password, err.pin]",
      "main.mjs": `import { Cause, Context, Data, Effect, Logger, Redactable } from "effect"
        import { layer } from "log-shout/effect"

        const password = "hunter2"
        class Denied extends Data.TaggedError("Denied") {}
        const Mask = Context.Reference("Mask", { defaultValue: () => "none" })
        const key = { password, [Redactable.symbolRedactable]: (services) => Context.get(services, Mask) }
        const failures = [
          { _tag: "LoginFailed", password, user: "ada" },
          new Denied({ password, cause: { password } }),
          [{ password }],
          new AggregateError([new Error("first"), { password }], "all"),
          new Error("outer", { cause: { password } }),
          { password, toString: () => password },
        ]
        const audit = Logger.make(() => process.stderr.write("."))
        await Effect.gen(function* () {
          for (const failure of failures) {
            yield* Effect.fail(failure).pipe(Effect.withSpan("login"), Effect.catchCause(Effect.logError))
          }
          yield* Effect.logError("a", "b", Cause.die({ pin: password })).pipe(Effect.annotateLogs({ err: 1 }))
          yield* Effect.log("key", { key }).pipe(Effect.provideService(Mask, "masked"))
        }).pipe(
          Effect.provide(layer()),
          Effect.provide(Logger.layer([audit], { mergeWithExisting: true })),
          Effect.runPromise,
        )`,
    },
    ["effect"],
  )
  const { stdout, stderr } = await app.run()
  expect(stderr, "the application's own logger stays").toBe("........")
  expect(stdout).not.toContain("hunter2")
  const stack = expect.stringContaining("at login")
  expect(stdout.trim().split("\n").map(JSON.parse)).toMatchObject([
    { msg: "LoginFailed", err: { _tag: "LoginFailed", password: X, user: "ada", stack } },
    { err: { type: "Denied", password: X, cause: { password: X }, stack } },
    { err: { value: [{ password: X }] } },
    { err: { type: "AggregateError", errors: [{ message: "first" }, { password: X }] } },
    { msg: "outer", err: { cause: { password: X } } },
    { err: { password: X } },
    { err: 1, _err: { pin: X } },
    { key: "masked" },
  ])
})

/** The records that the effects in `body` log, with these keys redacted. */
async function logged(redact: string, body: string) {
  const app = project(
    {
      "log_shout.yml": `defaultFormat: json\nredact: [${redact}]`,
      "main.mjs": `import { Cause, Effect } from "effect"
        import { layer } from "log-shout/effect"

        const logFailure = (failure) => Effect.logError(Cause.fail(failure))
        await Effect.all([${body}]).pipe(Effect.provide(layer()), Effect.runPromise)`,
    },
    ["effect"],
  )
  const { stdout, stderr } = await app.run()
  expect(stderr).toBe("")
  expect(stdout).not.toContain("hunter2")
  return jsonLines(stdout)
}

test("a failure is shown as it would be in a field, and overwrites no annotation", async () => {
  const records = await logged(
    "password",
    `logFailure(new URL("https://ada:hunter2@shop.test/?password=hunter2")),
    logFailure(Buffer.from("ab")),
    logFailure(/a/),
    logFailure(new DOMException("Gone", "AbortError")),
    logFailure("lost").pipe(Effect.annotateLogs({ err: 1, _err: 2 }))`,
  )
  expect(records).toMatchObject([
    { err: { value: `https://ada:${X}@shop.test/?password=${X}` } },
    { err: { value: "<Buffer 61 62>" } },
    { err: { value: "/a/" } },
    { err: { type: "DOMException", name: "AbortError" } },
    { err: 1, _err: 2, __err: { message: "lost" } },
  ])
})

test("a redacted name leaves the stack too, and an error's class stays", async () => {
  const records = await logged(
    "name",
    `logFailure({ name: "hunter2", age: 3 }), logFailure(new TypeError("Bad"))`,
  )
  expect(records).toMatchObject([
    { err: { type: X, stack: `${X}: Failure`, age: 3 } },
    { err: { type: "TypeError", stack: expect.stringMatching(/^TypeError: Bad\n/) } },
  ])
})
