import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("../..", import.meta.url))

/** The checkout's own npm scripts must not lend their settings to the commands of a test. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_(local_prefix|loglevel))|NODE_PATH|FORCE_COLOR)/.test(
        name,
      ),
  ),
)

/** Runs a command to its end. `output` is stdout and stderr together, for a failure's message. */
export function run(cwd: string, [command, ...args]: readonly string[], env = {}) {
  return new Promise<{ code: unknown; stdout: string; output: string }>((resolve) => {
    const options = { cwd, env: { ...inherited, ...env }, timeout: 600_000, maxBuffer: 1 << 26 }
    execFile(command as string, args, options, (error, stdout, stderr) => {
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, output: stdout + stderr })
    })
  })
}

/** Runs a command that must succeed, and gives its stdout. */
export async function succeed(cwd: string, command: readonly string[], env = {}) {
  const { code, stdout, output } = await run(cwd, command, env)
  if (code !== 0) throw new Error(`${command.join(" ")} ended with ${code}:\n${output}`)
  return stdout
}

/** A development tool of the checkout. */
export const tool = (name: string) => `${root}node_modules/.bin/${name}`
