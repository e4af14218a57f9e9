import { threadInit } from "../thread-init.ts"
import { Channel, openChannel } from "./memory/channel.ts"
import { ownSlot, setInbox } from "./memory/thread-table.ts"

/** Holds millions of small messages from each peer. Beyond that they go by `MessagePort`. */
const INBOX_BYTES = 256 * 2 ** 20

/** Makes the channel on which the thread in `slot` gets its messages. It ends with that thread. */
export function createInbox(slot: number): Channel {
  const inbox = Channel.at(openChannel(INBOX_BYTES, true))
  setInbox(slot, inbox.address)
  return inbox
}

const given = threadInit?.inbox

/** This thread's inbox. An actor's thread was given one, so that it could be written to at once. */
export const ownInbox: Channel = given === undefined ? createInbox(ownSlot) : Channel.at(given)
