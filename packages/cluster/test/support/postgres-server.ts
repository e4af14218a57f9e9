import { type ChildProcess, execFile, spawn } from "node:child_process"
import { randomBytes } from "node:crypto"
import { once } from "node:events"
import { chownSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { promisify } from "node:util"
import { freePort } from "./network.ts"
import { findPostgres } from "./postgres-binaries.ts"

const run = promisify(execFile)

/**
 * Runs the server until a line on stdin names the signal to stop it with. If stdin closes instead,
 * the tests were killed, and this stops the server and removes its folder.
 */
const SUPERVISOR = `
  folder=$1; shift
  "$@" </dev/null &
  exec 2>/dev/null
  read signal
  kill -s "\${signal:-QUIT}" $!
  wait
  [ -n "$signal" ] || rm -rf "$folder"`

/** A PostgreSQL server on the loopback address, with its data in a temporary folder. */
export class PostgresServer {
  readonly url: string
  readonly #launch: () => ChildProcess
  readonly #folder: string
  #process: ChildProcess | undefined

  private constructor(url: string, folder: string, launch: () => ChildProcess) {
    this.url = url
    this.#folder = folder
    this.#launch = launch
  }

  /** @param fsync Tests stop the server but never the machine, so only benchmarks need this. */
  static async start({ fsync = false } = {}): Promise<PostgresServer> {
    const user = await unprivilegedUser()
    // Root's own temporary folder may be closed to other users.
    const folder = mkdtempSync(join(user ? "/tmp" : tmpdir(), "postgres-"))
    try {
      const password = randomBytes(12).toString("hex")
      writeFileSync(join(folder, "password"), password)
      for (const name of user ? [".", "password"] : []) {
        chownSync(join(folder, name), user?.uid ?? 0, user?.gid ?? 0)
      }
      const options = { ...user, cwd: folder, env: { PATH: process.env.PATH, TZ: "GMT" } }
      const bin = await reachable(findPostgres(), folder, options)
      const access = ["--username=postgres", "--pwfile=password", "--auth=scram-sha-256"]
      const rest = ["--pgdata=data", "--encoding=UTF8", "--locale=C", "--no-sync"]
      await run(join(bin, "initdb"), [...access, ...rest], options)

      const port = await freePort()
      const settings = { port, fsync, listen_addresses: "127.0.0.1", unix_socket_directories: "" }
      const flags = Object.entries({ ...settings, max_connections: 200 }).map(
        ([name, value]) => `--${name}=${value}`,
      )
      const command = [
        "-c",
        SUPERVISOR,
        "sh",
        folder,
        join(bin, "postgres"),
        "-D",
        "data",
        ...flags,
      ]
      // In a process group of its own, the supervisor outlives a Ctrl-C and can clean up.
      const launch = () => spawn("/bin/sh", command, { ...options, detached: true })
      const url = `postgres://postgres:${password}@127.0.0.1:${port}/postgres`
      const server = new PostgresServer(url, folder, launch)
      await server.resume()
      return server
    } catch (error) {
      rmSync(folder, { recursive: true, force: true })
      throw error
    }
  }

  /** Starts the server on its data and port, and waits until it takes connections. */
  resume(): Promise<void> {
    const child = this.#launch()
    this.#process = child
    let log = ""
    return new Promise((resolve, reject) => {
      child.on("error", reject)
      child.stderr?.on("data", (text) => {
        log = (log + text).slice(-10_000)
        if (log.includes("ready to accept connections")) resolve()
      })
      child.stderr?.on("end", () => {
        if (child.stdin?.writable) child.stdin.end()
        reject(new Error(`PostgreSQL did not start:\n${log}`))
      })
    })
  }

  /** Ends the server without a checkpoint, as a crash would. Its data stays. */
  async crash(): Promise<void> {
    const child = this.#process
    this.#process = undefined
    if (!child || child.exitCode !== null) return
    child.stdin?.end("QUIT\n")
    await once(child, "exit")
  }

  async stop(): Promise<void> {
    await this.crash()
    rmSync(this.#folder, { recursive: true, force: true })
  }
}

/** PostgreSQL refuses to run as root. */
async function unprivilegedUser(): Promise<{ uid: number; gid: number } | undefined> {
  if (process.getuid?.() !== 0) return undefined
  const idOf = async (flag: string) => Number((await run("id", [flag, "nobody"])).stdout)
  return { uid: await idOf("-u"), gid: await idOf("-g") }
}

/** Copies an installation into `folder` if the server's user cannot run it where it is. */
async function reachable(bin: string, folder: string, options: object): Promise<string> {
  try {
    await run(join(bin, "postgres"), ["--version"], options)
    return bin
  } catch {
    const parts = ["bin", "lib", "share"].map((part) => join(dirname(bin), part))
    await run("cp", ["-RP", ...parts, folder])
    const { uid, gid } = options as { uid: number; gid: number }
    await run("chown", ["-Rh", `${uid}:${gid}`, folder])
    return join(folder, "bin")
  }
}
