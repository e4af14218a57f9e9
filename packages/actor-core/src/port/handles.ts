// Reference counts for the handles of ports and actors. Each thread has one object for each handle,
// and the home thread (a port's owner, an actor's spawner) keeps it while another thread holds it.
//
// The home thread counts the copies sent to each other thread. A thread that passes a handle on
// first posts `retain`, and one whose handle has been garbage-collected posts `release`. A `release`
// can overtake the `retain` from a third thread, but that third thread's own count is then still
// above zero. The handle is dropped only when every count is zero.
import { isConnected, linkTo } from "../transport/exchange.ts"
import type { Link } from "../transport/link.ts"

interface Entry {
  readonly key: number
  readonly handle: WeakRef<object>
  readonly home: Link
  /** How many copies have arrived here, which is the number to release later. */
  received: number
}

interface Loan {
  readonly handle: object
  /** How many copies each thread holds, by link id. {@link PIN} stands for the home thread. */
  readonly counts: Map<number, number>
  readonly onReturn: (() => void) | undefined
}

const PIN = 0
const entries = new Map<number, Entry>()
const loans = new Map<number, Loan>()

const collected = new FinalizationRegistry<Entry>((entry) => {
  if (entries.get(entry.key) === entry) entries.delete(entry.key)
  if (entry.received > 0) entry.home.post("release", entry.key, entry.received)
})

/** This thread's handle with this key, if it has one. */
export function findHandle(key: number): object | undefined {
  return loans.get(key)?.handle ?? entries.get(key)?.handle.deref()
}

/** Makes `handle` the one that its key stands for here. */
export function register(key: number, handle: object, home: Link): Entry {
  let entry = entries.get(key)
  if (entry?.handle.deref()) return entry
  entry = { key, handle: new WeakRef(handle), home, received: 0 }
  entries.set(key, entry)
  collected.register(handle, entry)
  return entry
}

/** Records that a handle that was sent with {@link lend} has arrived. */
export function borrow(key: number, handle: object, home: Link): void {
  const entry = register(key, handle, home)
  if (!home.isLocal) entry.received++
}

/** Records that a handle is about to be sent. `onReturn` runs when no other thread has it. */
export function lend(
  key: number,
  handle: object,
  home: Link,
  to: Link,
  onReturn?: () => void,
): void {
  if (to === home) return
  if (home.isLocal) count(loanOf(key, handle, onReturn), key, to.id, 1)
  else home.post("retain", key, to.id)
}

/** Keeps a handle alive and findable until {@link unpin}, whoever else has it. */
export function pin(key: number, handle: object): void {
  loanOf(key, handle).counts.set(PIN, 1)
}

export function unpin(key: number): void {
  const loan = loans.get(key)
  if (loan) count(loan, key, PIN, -(loan.counts.get(PIN) ?? 0))
}

/** Lets go of a handle that is of no more use to any other thread. */
export function recall(key: number): void {
  loans.delete(key)
}

/** Each handle that is pinned or lent, with the threads that have it. */
export function* lentHandles(): Generator<[handle: object, holders: Link[]]> {
  for (const { handle, counts } of loans.values()) {
    yield [handle, [...counts.keys()].filter((id) => id !== PIN).map(linkTo)]
  }
}

function loanOf(key: number, handle: object, onReturn?: () => void): Loan {
  let loan = loans.get(key)
  if (!loan) loans.set(key, (loan = { handle, counts: new Map(), onReturn }))
  return loan
}

function count({ counts, onReturn }: Loan, key: number, holder: number, change: number): void {
  const total = (counts.get(holder) ?? 0) + change
  if (total === 0) counts.delete(holder)
  else counts.set(holder, total)
  if (counts.size > 0) return
  loans.delete(key)
  onReturn?.()
}

/** Counts a copy that another thread has passed on to `holder`. */
export function retainCopy(holder: number, key: number): void {
  const loan = loans.get(key)
  if (loan && isConnected(linkTo(holder))) count(loan, key, holder, 1)
}

/** Takes off the count the copies that a thread has let go of. */
export function releaseCopies(copies: number, key: number, from: Link): void {
  const loan = loans.get(key)
  if (loan) count(loan, key, from.id, -copies)
}

/** Forgets the copies that a thread had when it ended. */
export function releaseAllOf({ id }: Link): void {
  for (const [key, loan] of loans) count(loan, key, id, -(loan.counts.get(id) ?? 0))
}
