import { fork } from "node:child_process"
import { once } from "node:events"
import { setTimeout as sleep } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import type { ClusterNode, ClusterOptions } from "@log-shout/cluster"

const NODE_PROGRAM = new URL("../fixtures/node.mjs", import.meta.url)

/** Starts a program that sends one message when it is ready, and leaves when it gets one. */
export async function startProcess<Ready>(program: URL, argument: unknown, env = {}) {
  const child = fork(fileURLToPath(program), [JSON.stringify(argument)], {
    execArgv: program.pathname.endsWith(".ts") ? ["--expose-gc", "--import=tsx"] : [],
    env: { ...process.env, ...env },
    silent: true,
  })
  let output = ""
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (text) => (output += text))
  const exited = once(child, "close").then(([code, signal]) => code ?? signal)
  const failed = exited.then((end) => Promise.reject(new Error(`It ended with ${end}:\n${output}`)))
  const [ready] = await Promise.race([once(child, "message"), failed])
  return {
    ...(ready as Ready),
    pid: child.pid,
    exited,
    output: () => output,
    signal: (signal: NodeJS.Signals) => child.kill(signal),
    kill: () => (child.kill("SIGKILL"), exited),
    /** Resolves to the exit code. The process must end by itself once it has left. */
    leave: () => (child.send("leave"), exited),
  }
}

/** Starts a node that hosts the classes of fixtures/entities.mjs in a process of its own. */
export function startNodeProcess(options: Omit<ClusterOptions, "entities">, env = {}) {
  return startProcess<{ address: string }>(NODE_PROGRAM, options, env)
}

export type NodeProcess = Awaited<ReturnType<typeof startNodeProcess>>

/** Polls for a state that another process reaches. The test's own timeout bounds the wait. */
export async function until(condition: () => unknown, interval = 25): Promise<void> {
  while (!(await condition())) await sleep(interval)
}

/** Waits until exactly these nodes are live, and they hold all shards in about equal parts. */
export function untilBalanced(
  observer: ClusterNode,
  nodes: readonly { address?: string | undefined }[],
) {
  const expected = nodes.map(({ address }) => address).sort()
  return until(async () => {
    const live = await observer.status().catch(() => [])
    return (
      String(live.map(({ address }) => address).sort()) === String(expected) &&
      live.every(({ share }) => Math.abs(share - 1 / nodes.length) < 0.02) &&
      live.reduce((sum, { share }) => sum + share, 0) === 1
    )
  }, 100)
}
