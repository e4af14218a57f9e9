import type { Configuration } from "log-shout"

/** A file handler for each file, with everything but the format left at its default. */
export function toFiles(files: readonly string[] = [], format: "json" | "text"): Configuration {
  const names = files.map((_, index) => `file${index}`)
  const handlers = files.map((path, index) => [names[index], { type: "file", path, format }])
  return { defaultHandlers: names, extraHandlers: Object.fromEntries(handlers) }
}
