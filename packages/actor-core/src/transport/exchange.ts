// Reads this thread's inbox and keeps its links. Reading is synchronous, so that a port's state is
// current even in code that never yields; scheduler.ts decides when to read unasked.
import type { MessagePort } from "node:worker_threads"
import { ownInbox } from "./inbox.ts"
import { dispatchThreadEnd, here, type Link } from "./link.ts"
import { Channel } from "./memory/channel.ts"
import { Peer } from "./peer.ts"
import { Envelope, type Introduction, int32At } from "./protocol.ts"
import { RemoteLink } from "./remote-link.ts"

export const reader = ownInbox.reader()
const peers = new Map<number, Peer>()
/** The bell rings for all that is not a frame: a posted message, a death, a module that has loaded. */
let bellHandled: number | undefined
let reading = false
let hasNewcomer = false

export function connect(id: number, port: MessagePort | undefined): Link {
  return addPeer(id, port).link
}

/** The link to a thread that one of this thread's peers has mentioned. */
export function linkTo(id: number): Link {
  if (id === here.id) return here
  if (!peers.get(id)?.link.routes.hasPort) collect()
  // Only a thread that is gone comes with no introduction.
  return peers.get(id)?.link ?? new RemoteLink(Channel.at(id), undefined)
}

/** Whether anything more can come from the thread. */
export function isConnected(link: Link): boolean {
  return link.isLocal || peers.has(link.id)
}

export function sayFarewell(): void {
  for (const { link } of peers.values()) link.post("farewell", 0, undefined)
}

export function isReading(): boolean {
  return reading
}

export function hasNews(): boolean {
  return reader.bell !== bellHandled || !reader.isEmpty
}

/**
 * Acts on what has arrived, and says whether there was anything.
 * @param share The most to take of each peer's overflow. What is left counts as news.
 */
export function readInbox(share = Infinity): boolean {
  if (reading) return false
  reading = true
  try {
    const bell = reader.bell
    if (bell === bellHandled) {
      const acted = readFrames()
      if (hasNewcomer) admitNewcomers()
      return acted
    }
    bellHandled = bell
    // Found dead first and read afterwards, so that nothing of theirs is left unread.
    const dead = [...peers.values()].filter(({ link }) => link.isGone)
    const acted = readAllRoutes(dead.length > 0 ? Infinity : share)
    admitNewcomers()
    for (const peer of dead) if (!peer.isBehind) removePeer(peer)
    return acted || dead.length > 0
  } finally {
    reading = false
  }
}

function readAllRoutes(share: number): boolean {
  // Collected first: the frames that come before these posted messages are then certain to be visible.
  collect()
  let acted = readFrames()
  for (const peer of peers.values()) {
    const taken = peer.catchUp(share)
    if (taken >= share) bellHandled = undefined
    acted ||= taken > 0
  }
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

function readFrames(): boolean {
  if (reader.read(onFrame) === 0) return false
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

/** Goes round again after an introduction, since the new port may hold another. */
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
  // The bell for its death may have been and gone.
  if (peer.link.isGone) ownInbox.wake()
  return peer
}

function removePeer(peer: Peer): void {
  peers.delete(peer.link.id)
  peer.dispose()
  dispatchThreadEnd(peer.link, peer.leftCleanly)
}
