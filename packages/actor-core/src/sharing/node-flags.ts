// Reads the flags that Node was started with.

/** Matches a flag from {@link nodeFlags} that runs a module before the program. */
export const PRELOAD_FLAG = /^--(require|import|loader|experimental[-_]loader)=/

const longNames: Readonly<Record<string, string>> = { "-r": "--require", "-C": "--conditions" }

/** The flags in `NODE_OPTIONS` and then those in `execArgv`, each as `--name` or `--name=value`. */
export function nodeFlags(
  execArgv: readonly string[] = process.execArgv,
  env = process.env,
): string[] {
  const words = env.NODE_OPTIONS?.match(/(?:[^\s"]|"(?:\\.|[^"\\])*")+/g) ?? []
  const flags: string[] = []
  for (const word of [...words.map(unquote), ...execArgv]) {
    const isValue = !word.startsWith("-") && flags.length > 0
    flags.push(isValue ? `${flags.pop()}=${word}` : (longNames[word] ?? word))
  }
  return flags
}

/** The specifiers of the modules that Node runs before the program. */
export function preloadSpecifiers(): string[] {
  return nodeFlags()
    .filter((flag) => PRELOAD_FLAG.test(flag))
    .map((flag) => flag.replace(PRELOAD_FLAG, ""))
}

/** In `NODE_OPTIONS`, double quotes group words, and a backslash escapes only inside them. */
function unquote(word: string): string {
  return word.replace(/"((?:\\.|[^"\\])*)"/g, (_, text: string) => text.replace(/\\(.)/g, "$1"))
}
