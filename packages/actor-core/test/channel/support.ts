import { execFile } from "node:child_process"
import { once } from "node:events"
import { promisify } from "node:util"
import { getEnvironmentData, Worker } from "node:worker_threads"
import { Channel } from "@log-shout/actor-core"
import { onTestFinished } from "vitest"

/** The process's shared block, whose size shows whether rings are reused. */
export const ARENA = "@log-shout/actor-core/arena@1"
export const arenaBytes = () => (getEnvironmentData(ARENA) as SharedArrayBuffer).byteLength

export const sharedWords = (count) => new Int32Array(new SharedArrayBuffer(4 * count))

export function openChannel(capacity?) {
  const channel = new Channel({ capacity })
  onTestFinished(() => channel.dispose())
  return channel
}

/** Starts a fixture in a plain Worker. */
export function start(name, workerData) {
  const worker = new Worker(new URL(`fixtures/${name}.js`, import.meta.url), { workerData })
  onTestFinished(async () => void (await worker.terminate()))
  return { worker, exited: once(worker, "exit").then(([code]) => code) }
}

export function readAll(reader, maxBytes?) {
  const frames: string[] = []
  reader.read((bytes, from, to) => frames.push(bytes.toString("latin1", from, to)), maxBytes)
  return frames
}

export async function readUntil(reader, audit, isDone) {
  while (!isDone()) {
    await reader.waitAsync()
    reader.read(audit.onFrame)
    reader.release()
  }
}

/** Reads until the channel is closed and has nothing left. */
export const drain = (channel, audit, reader = channel.reader()) =>
  readUntil(reader, audit, () => channel.closed && reader.isEmpty)

/** What a module body returns in a process of its own, for tests that use something up. */
export async function inNewProcess(body: string) {
  const program = `
    import { getEnvironmentData } from "node:worker_threads"
    import { Channel, spawn } from "@log-shout/actor-core"
    const arena = getEnvironmentData(${JSON.stringify(ARENA)})
    console.log(JSON.stringify(await (async () => { ${body} })()))`
  const args = ["--input-type=module", "--eval", program]
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname })
  return JSON.parse(stdout)
}
