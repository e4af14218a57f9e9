// Under a limit on address space, the pool of the public channels grows by one region at a time.
// A thread inherits the regions that its parent had, and gets later ones by broadcast. It misses
// those that were added while it was starting, so it asks for them, and any thread may answer.
import { BroadcastChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads"
import { ActorError } from "../../errors.ts"
import { now } from "../../platform.ts"
import { Header, shared, words } from "./arena.ts"

/** The regions that the sender has, by id, or a request for them. */
type Broadcast = Readonly<Record<number, SharedArrayBuffer>> | typeof REQUEST
const REQUEST = "request"

/** Addresses count 32-bit words, and have 30 bits. */
const MAX_POOL_BYTES = 2 ** 32
const ANSWER_TIMEOUT_MS = 10_000

const { broadcastName, channelRegions: regions } = shared
const broadcast = broadcastName === undefined ? undefined : new BroadcastChannel(broadcastName)

function receive(message: Broadcast): void {
  if (message === REQUEST) broadcast?.postMessage({ ...regions })
  else for (const [id, region] of Object.entries(message)) regions[Number(id)] ??= region
}

/** Takes in new regions and answers requests now, for a thread whose event loop may be blocked. */
export function exchangeRegions(): void {
  if (!broadcast) return
  const port = broadcast as unknown as MessagePort
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
    receive(next.message)
  }
}

/** Reserves one more region, and says whether that was possible. */
export function addRegion(): boolean {
  const { maxByteLength } = regions[0] as SharedArrayBuffer
  const fits = (id: number): boolean => (id + 1) * maxByteLength <= MAX_POOL_BYTES
  if (!broadcast || !fits(Atomics.load(words, Header.regions) + 1)) return false
  let region: SharedArrayBuffer
  try {
    region = new SharedArrayBuffer(0, { maxByteLength })
  } catch {
    return false
  }
  const id = Atomics.add(words, Header.regions, 1) + 1
  if (!fits(id)) return false
  // The region is sent before it is used, so every running thread has it by the time it needs it.
  broadcast.postMessage({ [id]: region })
  regions[id] = region
  return true
}

/** Blocks until this thread has a region that holds frames. */
export function awaitRegion(id: number): void {
  exchangeRegions()
  if (regions[id]) return
  broadcast?.postMessage(REQUEST)
  const sleeper = new Int32Array(new SharedArrayBuffer(4))
  for (const deadline = now() + ANSWER_TIMEOUT_MS; now() < deadline; ) {
    Atomics.wait(sleeper, 0, 0, 1)
    exchangeRegions()
    if (regions[id]) return
  }
  throw new ActorError(
    "ERR_ACTOR_LIMIT",
    "This thread needs channel memory that was reserved while it started, and every thread that " +
      "has it is blocked. Let the main thread's event loop run, or lift the limit on address space.",
  )
}

if (broadcast) {
  broadcast.addEventListener("message", (event) => receive((event as MessageEvent).data))
  broadcast.unref()
  const hasAll = Object.keys(regions).length > Atomics.load(words, Header.regions)
  if (!hasAll) broadcast.postMessage(REQUEST)
}
