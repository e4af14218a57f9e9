import { threadInit } from "../thread-init.ts"
import { ownSeat, setInbox } from "./memory/census.ts"
import { Channel } from "./memory/channel.ts"

/** Holds over ten thousand small messages from each peer. Beyond that they take the slow route. */
const INBOX_BYTES = 1024 * 1024

/** Makes the channel on which the thread in `seat` gets its messages. It ends with that thread. */
export function createInbox(seat: number): Channel {
  const inbox = new Channel({ capacity: INBOX_BYTES })
  setInbox(seat, inbox.address)
  return inbox
}

const given = threadInit?.inbox

/** This thread's inbox. An actor's thread was given one, so that it could be written to at once. */
export const ownInbox: Channel = given === undefined ? createInbox(ownSeat) : Channel.at(given)
