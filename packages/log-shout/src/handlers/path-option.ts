import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { type Option, text } from "./option.ts"

/** A key that holds a path or a file URL. Pass its value through `expandPath`. */
export function filePath(): Option<string | URL, string, false> {
  return text("a path on one line (put one with backslashes in single quotes)", {
    // A control character in a path is nearly always a backslash inside double quotes.
    pattern: /^\P{Cc}+$/u,
    isValid(path) {
      try {
        return !path.startsWith("file:") || !/\p{Cc}/u.test(fileURLToPath(path))
      } catch {
        return false
      }
    },
  })
}

/** Turns a file URL into its path, and a leading `~/` into the home folder. */
export function expandPath(path: string): string {
  if (path.startsWith("file:")) return fileURLToPath(path)
  if (!/^~[/\\]/.test(path)) return path
  return join(process.getBuiltinModule("node:os").homedir(), path.slice(2))
}
