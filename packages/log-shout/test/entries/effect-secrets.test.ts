import { expect, test } from "vitest"
import { project } from "../support/child.ts"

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
