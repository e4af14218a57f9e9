import { describe, expect, test } from "vitest"
import { loadConfig } from "../../src/config/load.ts"
import { project } from "../support/child.ts"
import { example, handlerOf, planOf, problemsOf } from "./support.ts"

const utf16 = (text: string) => Buffer.from(text, "utf16le")
const utf32 = (text: string) =>
  Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0) ?? 0).buffer)

describe("a file means the same", () => {
  const clean = `# Größe\n${example.replace("app.log", "données-日志-🪵.log")}`

  test.each([
    ["with a byte-order mark", `\ufeff${clean}`],
    ["with two of them", `\ufeff\ufeff${clean}`],
    ["as UTF-16LE", utf16(`\ufeff${clean}`)],
    ["as UTF-16BE", utf16(`\ufeff${clean}`).swap16()],
    ["as UTF-16LE with no mark", utf16(clean)],
    ["as UTF-16BE with no mark", utf16(clean).swap16()],
    ["as UTF-32LE", utf32(`\ufeff${clean}`)],
    ["as UTF-32BE", utf32(`\ufeff${clean}`).swap32()],
    [
      "with a legacy code page in a comment",
      Buffer.concat([Buffer.from("# Größe é\n", "latin1"), Buffer.from(clean)]),
    ],
    ["with CRLF", clean.replaceAll("\n", "\r\n")],
    ["with CR", clean.replaceAll("\n", "\r")],
    ["with Ctrl-Z at its end", `${clean}\x1a`],
    ["between document markers", `%YAML 1.1\n---\n${clean}...\n---\n`],
    [
      "in other letter cases",
      clean
        .replace("info", "INFO")
        .replace("debug", "Debug")
        .replace(": file", ": FILE")
        .replace("[stdout]", "[STDOUT]"),
    ],
    [
      "with Ruby's symbols as values",
      clean.replace(/(info|debug|stdout|file$|app_file_log\])/gm, ":$1"),
    ],
    ["with Ruby's symbols as keys", clean.replace(/^( *)(\w+:)/gm, "$1:$2")],
    ["with one name where a list goes", clean.replace("[stdout]", "stdout")],
    [
      "with empty sections",
      `${clean.replace("    path:", "    rotate:\n    path:")}redact:\nlimits: {}\n`,
    ],
    ["with keys for other tools", `$schema: ./schema.json\nx-owner: \${UNSET}\n${clean}`],
  ])("%s", (_, saved) => {
    expect(planOf(saved)).toEqual(planOf(clean))
  })

  test("as JSON", () => {
    expect(planOf('{\n\t"defaultLevel": "warn"\n}')).toEqual(planOf("defaultLevel: warn"))
  })
})

test.each(["", "\n\n", "# only a comment", "---\n", "\ufeff", "loggers:\nextraHandlers: []\n"])(
  "the file %j gives the defaults",
  (content) => {
    expect(planOf(content)).toEqual(planOf("defaultLevel: info"))
  },
)

test.each([
  ["warning", "warn"],
  [":WARNING", "warn"],
  ["off", "off"],
  ["silent", "off"],
  ["' info '", "info"],
])("the level %s is %s", (written, level) => {
  expect(planOf(`%YAML 1.1\n---\ndefaultLevel: ${written}`).defaults.level).toBe(level)
})

test.each([
  ["yes", true],
  ["On", true],
  ["'true'", true],
  ["NO", false],
  ["0", false],
])("%s is %s", (written, value) => {
  expect(planOf(`flushOnSignals: ${written}`).flushOnSignals).toBe(value)
})

test.each([
  ["10MB", 10 << 20],
  ["10 mib", 10 << 20],
  ["1.5k", 1536],
  ["65_536", 65_536],
  ["512", 512],
])("the size %s is %d bytes", (written, maxBytes) => {
  expect(handlerOf(`type: memory, maxBytes: ${written}`)).toMatchObject({ maxBytes })
})

test.each([
  ["250", 250],
  ["250ms", 250],
  ["1.5 s", 1500],
  ["2 minutes", 120_000],
])("the time %s is %d ms", (written, milliseconds) => {
  expect(planOf(`shutdownTimeout: ${written}`).shutdownTimeout).toBe(milliseconds)
})

test("anchors and merge keys work, and a section's own keys win", () => {
  const { handlers, loggers } = planOf(`
defaults: &file { type: file, format: json, level: warn }
extraHandlers:
  a: { <<: *file, path: /a.log }
  b: { level: error, <<: [{ format: pretty }, *file], path: /b.log }
loggers:
  one: &both { handlers: [a, b] }
  two: *both`)
  expect(handlers.slice(1)).toMatchObject([
    { path: "/a.log", format: "json", level: "warn" },
    { path: "/b.log", format: "pretty", level: "error" },
  ])
  expect(loggers[1]).toMatchObject({ name: "two", handlers: ["a", "b"] })
})

test("a thousand loggers may share one anchor", () => {
  const aliases = Array.from({ length: 1000 }, (_, index) => `  l${index}: *quiet\n`).join("")
  expect(planOf(`loggers:\n  l: &quiet { level: off }\n${aliases}`).loggers).toHaveLength(1001)
})

describe("what could be misread is refused", () => {
  test.each([
    [
      "a legacy code page in a value",
      Buffer.from("redact: mot_de_passé", "latin1"),
      "Save the file as UTF-8",
    ],
    ["a number with a separator", "shutdownTimeout: 10.000", "Expected a time"],
    ["a decimal comma", "shutdownTimeout: 1,5s", "Expected a time"],
    [
      "backslashes in double quotes",
      'extraHandlers: { a: { type: file, path: "C:\\temp\\new" } }',
      "single quotes",
    ],
    ["names with commas and no brackets", "defaultHandlers: stdout, stderr", "as a list"],
    ["a misspelt key with an anchor", "defaultHandler: &all [stderr]", "no such key"],
    ["a key set twice", "defaultLevel: info\ndefaultLevel: off", "already set on line 1"],
    ["a second document", "defaultLevel: info\n---\ndefaultLevel: off", "second YAML document"],
    ["tabs", "loggers:\n\tapp:\n\t\tlevel: info", "Use spaces"],
    ["a no-break space", "defaultLevel:\u00a0info\nredact: a", "special space"],
    ["a Markdown fence", "```yaml\ndefaultLevel: info\n```", "Markdown fence"],
    ["a bare variable in brackets", "defaultHandlers: [${A}]", "variable in quotes"],
  ])("%s", (_, content, remedy) => {
    expect(problemsOf(content)[0]).toMatchObject({
      line: expect.any(Number),
      message: expect.stringContaining(remedy),
    })
  })
})

describe("a pattern or name that probably matches nothing", () => {
  function warningsOf(content: string) {
    const warnings: string[] = []
    const path = project({ "log.yml": content }).path("log.yml")
    loadConfig({ path }, (warning) => warnings.push(warning))
    return warnings
  }

  test.each([
    ["redact: [“password”]", "typographic quotes"],
    ["redact: [token, password\u200b]", "invisible character"],
    ["redact:\n  -password\n  -token", "space after each dash"],
    ["redact: |\n  password\n  token\n", '"password\\ntoken" probably masks nothing'],
    ["redact: password;token", "as a list"],
    ["loggers:\n  ‘app’: { level: warn }", "matches no logger"],
  ])("gets a warning in %j", (content, advice) => {
    expect(warningsOf(content)).toEqual([expect.stringContaining(advice)])
  })

  test("is not suspected in an unusual key that may well be meant", () => {
    expect(warningsOf(`redact: [card number, x-api-key, 'a["b;c"]', пароль]`)).toEqual([])
  })
})
