import { threadInit } from "../thread-init.ts"
import { Channel } from "./memory/channel.ts"
import { ownSlot, setInbox } from "./memory/thread-table.ts"

/** Holds over ten thousand small messages from each peer. Beyond that they take the slow route. */
const INBOX_BYTES = 1024 * 1024

/** Makes the channel on which the thread in `slot` gets its messages. It ends with that thread. */
export function createInbox(slot: number): Channel {
  const inbox = new Channel({ capacity: INBOX_BYTES })
  setInbox(slot, inbox.address)
  return inbox
}

const given = threadInit?.inbox

/** This thread's inbox. An actor's thread was given one, so that it could be written to at once. */
export const ownInbox: Channel = given === undefined ? createInbox(ownSlot) : Channel.at(given)
