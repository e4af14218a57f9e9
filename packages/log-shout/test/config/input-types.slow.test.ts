import { test } from "vitest"
import { expectToTypeCheck } from "../../../../test/support/blocks.ts"

test("the input types follow from the declared keys", async () => {
  const code = `import type { Configuration, HandlerConfiguration, IOActorOptions } from "log-shout"
    const url = new URL("file:///a")
    export const config: Configuration = {
      defaultHandlers: "a",
      redact: undefined,
      fields: { port: 80 },
      extraHandlers: {
        a: { type: "file", path: url, format: "ecs", rotate: { size: "1MB", maxAge: "14d" } },
        b: { type: "stdout", inline: true },
        c: { type: "transport", module: "pino-roll", options: { file: "a" } },
      },
    }
    export const handlers: HandlerConfiguration[] = [
      // @ts-expect-error A file needs a path.
      { type: "file" },
      // @ts-expect-error That key belongs to another type.
      { type: "memory", path: "a" },
      // @ts-expect-error An age needs a unit.
      { type: "file", path: "a", rotate: { maxAge: 14 } },
    ]
    export const actors: IOActorOptions[] = [
      { type: "custom", module: url, options: 1, bufferSize: 4096, name: "a" },
      { type: "file", path: "a", rotate: { size: 1, maxAge: 1000 } },
      // @ts-expect-error An IOActor takes sizes as numbers.
      { type: "memory", maxBytes: "1MB" },
      // @ts-expect-error An IOActor has no format.
      { type: "stdout", format: "json" },
      // @ts-expect-error A file needs a path.
      { type: "file" },
    ]`
  await expectToTypeCheck([{ place: "input-types:1", kind: "ts", code }])
})
