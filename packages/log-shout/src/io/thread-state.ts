interface ThreadState {
  /** Set when this thread's `exit` event begins. From then on, no wait may last for ever. */
  isExiting: boolean
}

const KEY = Symbol.for("log-shout thread state 2")

if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: { isExiting: false } })

/** Every copy of this module in a thread shares it, such as the one behind a logger that was sent. */
export const thisThread = Reflect.get(globalThis, KEY) as ThreadState
