import { AsyncLocalStorage } from "node:async_hooks"

/** An actor, as its ports see it. */
export class Owner {
  hasEnded = false
  /** The mailboxes to close when the actor ends. */
  readonly mailboxes = new Set<{ abandon(): void }>()
}

let threadOwner = new Owner()
/** Made for the first light actor, since on Node 20 it slows every promise in the thread. */
let context: AsyncLocalStorage<Owner> | undefined

/** The actor whose code is running. */
export function currentOwner(): Owner {
  return context?.getStore() ?? threadOwner
}

export function setThreadOwner(owner: Owner): void {
  threadOwner = owner
}

/** Runs `work`, and whatever it goes on to do asynchronously, as the code of `owner`. */
export function runAs<T>(owner: Owner, work: () => T): T {
  if (owner !== threadOwner) context ??= new AsyncLocalStorage()
  const leave = observer?.(owner)
  try {
    return context ? context.run(owner, work) : work()
  } finally {
    leave?.()
  }
}

/** Runs before the work in each `runAs`. What it returns runs after the work's synchronous part. */
type Observer = (owner: Owner) => (() => void) | undefined
let observer: Observer | undefined

/** Lets a pool's thread record which light actor's code is running. */
export function observeOwners(given: Observer): void {
  observer = given
}
