// Values that follow work: across `await` within a thread, and as a snapshot into other threads.
import { AsyncLocalStorage } from "node:async_hooks"
import { checkOptions, invalidArgument, summarize } from "./errors.ts"
import { knownOptions } from "./warnings.ts"

/** A value that follows the work in progress. Made by {@link contextVariable}. */
export interface ContextVariable<Value> {
  readonly name: string
  /** The value for the running code, or `undefined` if it has none. */
  get(): Value | undefined
  /** Calls `work`. In it, and in all that it starts, {@link get} gives `value`. */
  run<Result>(value: Value, work: () => Result): Result
}

/** How a variable's value crosses to another thread. By default it is copied as a message is. */
export interface ContextVariableOptions<Value, Snapshot = Value> {
  /**
   * Gives the plain data to send, or `undefined` to send nothing. It runs whenever work is handed
   * to another thread, also when the variable has no value.
   */
  readonly capture?: ((current: Value | undefined) => Snapshot | undefined) | undefined
  /** Makes the value from that data. It runs once for each piece of work, at its first `get()`. */
  readonly restore?: ((snapshot: Snapshot) => Value) | undefined
}

/** The data of every context variable that has some, by the variable's name. */
export type ContextSnapshot = Readonly<Record<string, unknown>>

interface Binding {
  readonly name: string
  value: unknown
  /** True while `value` is still data from another thread, which `restore` has not seen. */
  isSnapshot: boolean
}

const NO_BINDINGS: readonly Binding[] = []
const variables = new Map<string, Variable<unknown, unknown>>()
/** Made at first use, because on Node 20 it slows every promise in the thread. */
let storage: AsyncLocalStorage<readonly Binding[]> | undefined

const currentBindings = (): readonly Binding[] => storage?.getStore() ?? NO_BINDINGS

function runWith<Result>(bindings: readonly Binding[], work: () => Result): Result {
  return (storage ??= new AsyncLocalStorage()).run(bindings, work)
}

class Variable<Value, Snapshot> implements ContextVariable<Value> {
  readonly name: string
  readonly #options: ContextVariableOptions<Value, Snapshot>

  constructor(name: string, options: ContextVariableOptions<Value, Snapshot>) {
    this.name = name
    this.#options = options
  }

  get(): Value | undefined {
    if (storage === undefined) return undefined
    for (const binding of currentBindings()) {
      if (binding.name !== this.name) continue
      if (binding.isSnapshot) this.#restore(binding)
      return binding.value as Value
    }
    return undefined
  }

  run<Result>(value: Value, work: () => Result): Result {
    const bindings: Binding[] = [{ name: this.name, value, isSnapshot: false }]
    for (const outer of currentBindings()) if (outer.name !== this.name) bindings.push(outer)
    return runWith(bindings, work)
  }

  capture(): unknown {
    const { capture } = this.#options
    return capture ? capture(this.get()) : this.get()
  }

  #restore(binding: Binding): void {
    const { restore } = this.#options
    if (restore) binding.value = restore(binding.value as Snapshot)
    binding.isSnapshot = false
  }
}

const warnOfUnknownOptions = knownOptions("contextVariable()", ["capture", "restore"])

/**
 * Declares a value that follows the work, as one in an `AsyncLocalStorage` does, and that also
 * follows it into `spawn`, a pool's tasks and actors, and calls through a stub. The other thread
 * gets a snapshot taken at the call, and nothing flows back. It may declare the variable after the
 * work has begun. A thread that never declares it passes the snapshot on unchanged.
 *
 * @param name Identifies the variable in every thread, so start it with your package's name. A
 * second call with the same name gives the first call's variable, with the first call's options.
 * @throws ActorError if `name` is not a string, or an option is not a function.
 */
export function contextVariable<Value, Snapshot = Value>(
  name: string,
  options: ContextVariableOptions<Value, Snapshot> = {},
): ContextVariable<Value> {
  if (typeof name !== "string" || name === "__proto__") {
    throw invalidArgument(`A context variable needs a name of its own, not ${summarize(name)}.`)
  }
  checkOptions(options, "{ capture, restore }")
  warnOfUnknownOptions(options)
  const { capture, restore } = options
  for (const [key, hook] of Object.entries({ capture, restore })) {
    if (hook === undefined || typeof hook === "function") continue
    throw invalidArgument(`${key} must be a function, not ${summarize(hook)}.`)
  }
  if (!variables.has(name)) {
    variables.set(name, new Variable(name, { capture, restore }) as Variable<unknown, unknown>)
  }
  return variables.get(name) as ContextVariable<Value>
}

/**
 * A snapshot of every context variable, or `undefined` if there is nothing to carry. Use it with
 * {@link runInContext} to carry the context over a route of your own, such as a plain message.
 */
export function captureContext(): ContextSnapshot | undefined {
  if (storage === undefined && variables.size === 0) return undefined
  let snapshot: Record<string, unknown> | undefined
  for (const { name, value } of currentBindings()) {
    if (!variables.has(name)) (snapshot ??= {})[name] = value
  }
  for (const variable of variables.values()) {
    const data = variable.capture()
    if (data !== undefined) (snapshot ??= {})[variable.name] = data
  }
  return snapshot
}

/**
 * Calls `work` with the context variables of a snapshot from {@link captureContext}, and with no
 * others. With `undefined`, `work` runs outside any context.
 */
export function runInContext<Result>(
  snapshot: ContextSnapshot | undefined,
  work: () => Result,
): Result {
  if (snapshot === undefined || snapshot === null) {
    return currentBindings().length === 0 ? work() : runWith(NO_BINDINGS, work)
  }
  const bindings: Binding[] = []
  for (const name of Object.keys(snapshot)) {
    bindings.push({ name, value: snapshot[name], isSnapshot: true })
  }
  return runWith(bindings, work)
}
