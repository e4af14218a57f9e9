import { Channel } from "@log-shout/actor-core"
import { now } from "../../handlers/clock.ts"

/** How long a sender waits for a receiver that may have been killed. */
const SEND_MS = 5000

/** A channel for one frame of any size. Its address is passed through the `ControlBlock`. */
export function replyChannel(extraCapacity = 0): Channel {
  return new Channel({ capacity: 256 * 1024 + extraCapacity })
}

export function sendReply(address: number, bytes: Uint8Array = new Uint8Array()): void {
  const deadline = now() + SEND_MS
  Channel.at(address).write(bytes, bytes.length, () => now() < deadline)
}

/** Blocks until the frame has come or `keepWaiting` returns false, then disposes of the channel. */
export function receiveReply(channel: Channel, keepWaiting: () => boolean): Buffer | undefined {
  const reader = channel.reader()
  let reply: Buffer | undefined
  const keep = (bytes: Buffer, start: number, end: number) => {
    reply = Buffer.from(bytes.subarray(start, end))
  }
  try {
    for (;;) {
      // Asked before the read, so that what was sent just before the sender ended is still seen.
      const waiting = keepWaiting()
      const consumed = reader.read(keep)
      reader.release()
      if (reply || (consumed === 0 && !waiting)) return reply
      reader.wait(20)
    }
  } finally {
    channel.dispose()
  }
}
