import { execFile } from "node:child_process"
import { once } from "node:events"
import { promisify } from "node:util"
import { getEnvironmentData, Worker } from "node:worker_threads"
import { Channel } from "@log-shout/actor-core"
import { onTestFinished } from "vitest"

const SHARED_MEMORY = "@log-shout/actor-core/arena@2"

/** The size of all the memory that the threads share, which shows whether blocks are reused. */
export function sharedBytes(shared = getEnvironmentData(SHARED_MEMORY)) {
  const all = [shared.arena, ...shared.messageRegions, ...shared.channelRegions]
  return all.reduce((sum, memory) => sum + (memory?.byteLength ?? 0), 0)
}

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

/**
 * What a module body returns in a process of its own, for tests that use something up.
 * @param addressSpace The process's `ulimit -v`, in KiB.
 */
export async function inNewProcess(body: string, addressSpace?: number) {
  const program = `
    import { once } from "node:events"
    import { getEnvironmentData, Worker } from "node:worker_threads"
    import { Channel, Port, spawn } from "@log-shout/actor-core"
    const shared = getEnvironmentData(${JSON.stringify(SHARED_MEMORY)})
    const sharedBytes = () => (${sharedBytes})(shared)
    console.log(JSON.stringify(await (async () => { ${body} })()))`
  const node = [process.execPath, "--input-type=module", "--eval", program]
  const limited = ["sh", "-c", `ulimit -v ${addressSpace} && exec "$@"`, "sh", ...node]
  const [file, ...args] = addressSpace ? limited : node
  const { stdout } = await promisify(execFile)(file, args, { cwd: import.meta.dirname })
  return JSON.parse(stdout)
}
