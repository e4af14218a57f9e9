// What the two commands share.
import { resolve } from "node:path"
import { fileURLToPath } from "node:url"

/** The repository. */
export const root = fileURLToPath(new URL("../../..", import.meta.url))

/** A bare name is looked up on the PATH. A relative path is from the repository, where npm runs. */
export const nodeAt = (path: string): string => (/[\\/]/.test(path) ? resolve(root, path) : path)

/** Runs a command, and reports its failure without a stack. */
export async function runCommand(main: () => unknown): Promise<void> {
  try {
    await main()
  } catch (error) {
    console.error((error as Error).message)
    process.exitCode = 1
  }
}

export function positive(flag: string, text: string): number {
  const value = Number(text)
  if (value > 0 && Number.isFinite(value)) return value
  throw new Error(`${flag} takes a number above zero, not ${text}.`)
}
