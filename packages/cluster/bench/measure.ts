import { type ClusterNode, joinCluster } from "@log-shout/cluster"
import { createDatabase } from "../test/support/database.ts"
import { type NodeProcess, startProcess, untilBalanced } from "../test/support/processes.ts"

/** What one row has measured. */
export interface Figures {
  readonly unit: string
  readonly ours: number
  /** The figure of the peer, in a row that has one. */
  readonly theirs?: number
}

export type Measure = (run: Run) => Promise<Figures>

export interface Run {
  /** The URL of the PostgreSQL server. */
  readonly server: string
  /** Multiplies durations and counts. */
  readonly scale: number
}

const NODE_PROGRAM = new URL("node.ts", import.meta.url)

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index)

export function startNode(options: object): Promise<NodeProcess> {
  return startProcess<{ address: string }>(NODE_PROGRAM, options)
}

/** Starts nodes in processes of their own on a new database, and a client in this process. */
export async function startCluster({ server }: Run, size: number, options = {}) {
  const database = await createDatabase(server)
  const nodes = await Promise.all(range(size).map(() => startNode({ database, ...options })))
  const client: ClusterNode = await joinCluster({ database, listen: false })
  await untilBalanced(client, nodes)
  async function close(): Promise<void> {
    await client.leave()
    await Promise.all(nodes.map((node) => node.kill()))
  }
  return { database, nodes, client, [Symbol.asyncDispose]: close }
}

/** Runs each call in a loop of its own for this long, and gives the calls per second of them all. */
export async function rateOf(calls: ReadonlyArray<() => Promise<unknown>>, duration: number) {
  const start = performance.now()
  let count = 0
  await Promise.all(
    calls.map(async (call) => {
      do {
        await call()
        count++
      } while (performance.now() - start < duration)
    }),
  )
  return (count * 1000) / (performance.now() - start)
}

/** Effect's code takes about ten thousand calls to reach its full speed, on either side. */
const WARM_UP_ROUNDS = 7
const ROUNDS = 7

/** Measures two rates in turns, after warming both up, and gives their medians. */
export async function compare(ours: () => Promise<number>, theirs: () => Promise<number>) {
  const rounds: Array<[number, number]> = []
  for (const _ of range(WARM_UP_ROUNDS + ROUNDS)) rounds.push([await ours(), await theirs()])
  const median = (side: 0 | 1): number =>
    rounds
      .slice(WARM_UP_ROUNDS)
      .map((round) => round[side])
      .sort((a, b) => a - b)[ROUNDS >> 1] as number
  return { unit: "calls/s", ours: median(0), theirs: median(1) }
}
