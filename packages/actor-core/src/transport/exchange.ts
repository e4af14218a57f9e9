// Reads this thread's inbox and keeps its links. Reading is synchronous, so that a port's state is
// current even in code that never yields; scheduler.ts decides when else to read.
import type { MessagePort } from "node:worker_threads"
import { ownInbox } from "./inbox.ts"
import { dispatchThreadEnd, here, type Link } from "./link.ts"
import { Channel } from "./memory/channel.ts"
import { Peer } from "./peer.ts"
import { Envelope, type Introduction, int32At } from "./protocol.ts"
import { RemoteLink } from "./remote-link.ts"

/** Turns a limit on bytes into one on posted messages. */
const TYPICAL_MESSAGE_BYTES = 64

export const reader = ownInbox.reader()
const peers = new Map<number, Peer>()
/** A signal stands for any event other than a frame: a posted message, an exit, a loaded module. */
let signalsHandled: number | undefined
let reading = false
let hasNewcomer = false

export function connect(id: number, port: MessagePort | undefined): Link {
  return addPeer(id, port).link
}

/** The link to a thread that one of this thread's peers has mentioned. */
export function linkTo(id: number): Link {
  if (id === here.id) return here
  if (!peers.get(id)?.link.routes.hasPort) collect()
  // A thread is mentioned without an introduction only if it is gone.
  return peers.get(id)?.link ?? new RemoteLink(Channel.at(id), undefined)
}

/** Whether anything more can come from the thread. */
export function isConnected(link: Link): boolean {
  return link.isLocal || peers.has(link.id)
}

/** Tells every peer that this thread is ending with no send half done. */
export function announceExit(): void {
  for (const { link } of peers.values()) link.post("exiting", 0, undefined)
}

export function isReading(): boolean {
  return reading
}

export function hasUnread(): boolean {
  return reader.signals !== signalsHandled || !reader.isEmpty
}

/** Whether every message that other threads have sent so far has been acted on. */
export function isCaughtUp(): boolean {
  return !hasUnread() && ![...peers.values()].some((peer) => peer.isBehind || peer.hasPosted)
}

/**
 * Acts on what has arrived, and says whether there was anything.
 * @param limit About how many bytes to read. {@link hasUnread} says whether any are left.
 */
export function readInbox(limit = Infinity): boolean {
  if (reading) return false
  reading = true
  try {
    const { signals } = reader
    if (signals === signalsHandled) {
      const acted = readFrames(limit)
      if (hasNewcomer) admitNewcomers()
      return acted
    }
    signalsHandled = signals
    // The exits are noted first and the routes read afterwards, so that nothing is left unread.
    const gone: Peer[] = []
    for (const peer of peers.values()) if (peer.link.isGone) gone.push(peer)
    const acted = readAllRoutes(gone.length > 0 ? Infinity : limit)
    if (hasNewcomer) admitNewcomers()
    for (const peer of gone) if (!peer.isBehind) removePeer(peer)
    return acted || gone.length > 0
  } finally {
    reading = false
  }
}

function readAllRoutes(limit: number): boolean {
  // The ports are emptied first, so the frames that were sent before those messages are visible.
  collect()
  let acted = readFrames(limit)
  let hasPosted = false
  for (const peer of peers.values()) {
    if (peer.catchUp(limit / TYPICAL_MESSAGE_BYTES) > 0) acted = true
    hasNewcomer ||= peer.awaitsAdmission
    hasPosted ||= peer.hasPosted
  }
  // The limit may have stopped this read short of a posted message, so the next looks again.
  if (hasPosted && acted) signalsHandled = undefined
  return acted
}

/**
 * A thread's first message waits for whatever older threads had sent by then. So the output of a
 * restarted actor follows that of the one it replaces, however late it is read.
 */
function admitNewcomers(): void {
  for (;;) {
    const oldestFirst = [...peers.values()]
    const last = oldestFirst.findLastIndex((peer) => peer.awaitsAdmission)
    if (last < 0) break
    readAllRoutes(Infinity)
    for (const peer of oldestFirst.slice(0, last + 1)) peer.admit()
  }
  hasNewcomer = false
}

function readFrames(limit: number): boolean {
  if (reader.read(onFrame, limit) === 0) return false
  reader.release()
  return true
}

function onFrame(bytes: Buffer, start: number, end: number): void {
  const sender = int32At(bytes, start + Envelope.sender)
  let peer = peers.get(sender)
  if (!peer?.isNext(int32At(bytes, start + Envelope.sequence))) {
    // What is missing, an introduction or a posted message, was posted before this frame was written.
    collect()
    peer = peers.get(sender) ?? addPeer(sender, undefined)
    peer.catchUp()
  }
  peer.accept(bytes, start, end)
  hasNewcomer ||= peer.awaitsAdmission
}

/** Empties every peer's `MessagePort`. It repeats after an introduction, whose port may hold another. */
function collect(): void {
  let metAnyone = true
  const meet = (introduction: Introduction): void => {
    metAnyone = true
    const peer = peers.get(introduction.peer) ?? addPeer(introduction.peer, undefined)
    peer.addPort(introduction)
  }
  while (metAnyone) {
    metAnyone = false
    for (const peer of peers.values()) peer.collect(meet)
  }
}

function addPeer(id: number, port: MessagePort | undefined): Peer {
  const peer = new Peer(id, port)
  peers.set(id, peer)
  // The signal for its exit may have been handled already.
  if (peer.link.isGone) ownInbox.wake()
  return peer
}

function removePeer(peer: Peer): void {
  peers.delete(peer.link.id)
  peer.dispose()
  dispatchThreadEnd(peer.link, peer.leftCleanly)
}
