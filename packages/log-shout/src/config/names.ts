export const builtInHandlers = ["stdout", "stderr"] as const

/** The handler that a list means by `name`, by `:name`, or by a built-in's name in any case. */
export function handlerName(written: string): string {
  const name = withoutColon(written.trim())
  return builtInHandlers.find((builtIn) => builtIn === name.toLowerCase()) ?? name
}

/** Ruby writes a symbol as `:name`. */
export function withoutColon(text: string): string {
  return text.replace(/^:(?=\w)/, "")
}
