// Calls between local entities are promises all the way, so a loop or a burst of them would keep the
// event loop from the timers that hold this node's shards. It would also hold the replies back, since
// a TLS socket sends only once in each turn of the event loop. So a turn starts only so many calls.

const MAX_CALLS_PER_TURN = 16
const MAX_TURN_MS = 10

const waiting = new Set<() => void>()
let callsThisTurn = 0
let turnStartedAt = 0

/** Gives nothing if a call may start now, and otherwise a promise of its turn. */
export function awaitTurn(): Promise<void> | undefined {
  const hasRoom =
    callsThisTurn < MAX_CALLS_PER_TURN && performance.now() - turnStartedAt < MAX_TURN_MS
  if (hasRoom && waiting.size === 0) return void callsThisTurn++
  if (waiting.size === 0) setImmediate(startTurn)
  return new Promise((resolve) => waiting.add(resolve))
}

function startTurn(): void {
  turnStartedAt = performance.now()
  callsThisTurn = 0
  for (const start of waiting) {
    waiting.delete(start)
    start()
    if (++callsThisTurn === MAX_CALLS_PER_TURN) break
  }
  if (waiting.size > 0) setImmediate(startTurn)
}
