#!/usr/bin/env node
import manifest from "../package.json" with { type: "json" }
import { ConfigError, printable } from "./config/error.ts"
import { loadConfig } from "./config/load.ts"
import { summarize } from "./config/summary.ts"

const usage = `Usage: log-shout check [file]

Checks a configuration. Lists its problems and exits with 1, or shows which logger goes where at
which level. It opens no destination.

Without a file, it checks the one that a program would load: the one that LOG_SHOUT_CONFIG_PATH
names, else log_shout.yml or log_shout.yaml in the working directory.

Options:
  -h, --help     Show this text
  -v, --version  Show the version`

const exitCodes = { success: 0, badConfiguration: 1, badUsage: 2 } as const

function check(path: string | undefined): number {
  try {
    const warnings: string[] = []
    const { plan, origin, notes } = loadConfig({ path }, (warning) => void warnings.push(warning))
    const verdict = origin.file
      ? `${printable(origin.file)} is valid.`
      : "There is no log_shout.yml here, so the defaults apply."
    console.log(`${verdict}\n\n${summarize(plan)}`)
    for (const remark of [...notes, ...warnings]) console.log(`\nNote: ${printable(remark)}`)
    return exitCodes.success
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    console.error(error.message)
    return exitCodes.badConfiguration
  }
}

function main(args: readonly string[]): number {
  const [command, file, ...rest] = args
  if (args.includes("--help") || args.includes("-h") || command === "help") {
    console.log(usage)
    return exitCodes.success
  }
  if (command === "--version" || command === "-v") {
    console.log(manifest.version)
    return exitCodes.success
  }
  if (command === "check" && !file?.startsWith("-") && rest.length === 0) return check(file)
  if (command !== undefined) console.error(`log-shout: cannot do "${printable(args.join(" "))}".\n`)
  console.error(usage)
  return exitCodes.badUsage
}

process.exitCode = main(process.argv.slice(2))
