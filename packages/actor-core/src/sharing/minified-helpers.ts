// A minifier renames esbuild's helpers along with everything else, and a short name alone cannot be
// told from a variable of the author's. So the name's definition is looked up in the bundle.
import { readFileSync } from "node:fs"

/** How each definition goes on after `name=`, with whitespace removed and `#` for any name. */
const definitions = Object.entries({
  __name: `(#,#)=>#(#,"name",{value:#,configurable:`,
  __publicField: `(#,#,#)=>#(#,typeof#!="symbol"?#+"":#,#)`,
  __require: `(#=>typeofrequire<"u"?require:`,
  __using: `(#,#,#)=>{if(#!=null){typeof#!="object"&&typeof#!="function"&&#("Objectexpected")`,
  __callDispose: `(#,#,#)=>{var#=typeofSuppressedError=="function"`,
}).map(([helper, text]) => {
  const pattern = text.replace(/[(){}?+]/g, "\\$&").replaceAll("#", "[\\w$]+")
  return [helper, new RegExp(`^${pattern}`)] as const
})

const LONGEST_MINIFIED_NAME = 3
const DEFINITION_LENGTH = 200

/** The helpers of the bodies compiled in this thread, by file and name. Nested bodies use them too. */
const known = new Map<string, Map<string, string>>()

export function rememberHelper(file: string, name: string, helper: string): void {
  known.set(file, (known.get(file) ?? new Map<string, string>()).set(name, helper))
}

/** The helper that `name` stands for in `source`, a function that was written in `file`. */
export function minifiedHelper(name: string, source: string, file: string): string | undefined {
  if (name.length > LONGEST_MINIFIED_NAME) return undefined
  const remembered = known.get(file)?.get(name)
  if (remembered) return remembered

  // If the running file was not found, `file` may be the original. The bundle is then likely the entry.
  const bundle = [file, process.argv[1]].map(readSource).find((text) => text.includes(source))
  const assignment = new RegExp(`(?:var |,)\\s*${name.replaceAll("$", "\\$")}\\s*=`, "g")
  for (const { index, 0: head, input } of bundle?.matchAll(assignment) ?? []) {
    const start = index + head.length
    const text = input.slice(start, start + DEFINITION_LENGTH).replace(/\s/g, "")
    const found = definitions.find(([, pattern]) => pattern.test(text))
    if (found) return found[0]
  }
  return undefined
}

/** The text of a file, or an empty string if it cannot be read. */
export function readSource(file: string | undefined): string {
  try {
    return file === undefined ? "" : readFileSync(file, "utf8")
  } catch {
    return ""
  }
}
