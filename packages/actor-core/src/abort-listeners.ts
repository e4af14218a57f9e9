// Many waits, tasks and actors may share one AbortSignal. Node searches a signal's listeners at each
// addition and removal, and warns at the eleventh. So a signal gets one listener, which calls the rest.

interface Subscription {
  readonly listeners: Set<() => void>
  readonly dispatch: () => void
}

const subscriptions = new WeakMap<AbortSignal, Subscription>()

/** Calls `listener` when `signal` aborts. Returns a function that removes the listener. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const { listeners, dispatch } = subscriptions.get(signal) ?? createSubscription(signal)
  if (listeners.size === 0) signal.addEventListener("abort", dispatch)
  listeners.add(listener)
  return () => {
    // Node keeps a timeout signal or a combined signal alive for as long as it has a listener.
    if (listeners.delete(listener) && listeners.size === 0) {
      signal.removeEventListener("abort", dispatch)
    }
  }
}

function createSubscription(signal: AbortSignal): Subscription {
  const listeners = new Set<() => void>()
  const dispatch = (): void => {
    for (const listener of listeners) listener()
  }
  const subscription = { listeners, dispatch }
  subscriptions.set(signal, subscription)
  return subscription
}
