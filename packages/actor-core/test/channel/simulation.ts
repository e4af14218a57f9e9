// Runs the channel's real source as several threads inside this one, so that a test can stop one
// of them at an exact operation. Each has its own copy of the modules, and they share real memory.
// Every load, store, copy and atomic operation on that memory is one step.
import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { basename, join } from "node:path"
import { compileFunction } from "node:vm"
import { build } from "esbuild"

const ENTRY = `
  export { Channel } from "./channel.ts"
  export { buffersOf } from "./buffer-table.ts"
  export { ownSlot, recordExit } from "./thread-table.ts"`
const GLOBALS = ["module", "require", "process", "Atomics", "Int32Array", "Uint8Array"]
/** Thousands of simulations run in a row, so none may reserve gigabytes. */
const MAX_RESERVATION = 2 ** 22

const require = createRequire(import.meta.url)
const KILLED = Symbol("killed")

/** @param edits By file name, a function that changes that file's source. */
export async function compileChannel(edits: Record<string, (source: string) => string> = {}) {
  const applyEdits = (plugin) =>
    plugin.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8")
      return { contents: edits[basename(path)]?.(source) ?? source, loader: "ts" }
    })
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: join(import.meta.dirname, "../../src/transport/memory") },
    bundle: true,
    platform: "node",
    write: false,
    logLevel: "error",
    plugins: [{ name: "edits", setup: applyEdits }],
  })
  return compileFunction(outputFiles[0].text, [...GLOBALS, "SharedArrayBuffer"])
}

/** One simulated process. */
export class Simulation {
  /** What the other threads do while one is blocked in `Atomics.wait`. They must wake it. */
  whileBlocked = () => {}
  readonly sleepers = new Set<{ thread: Thread; word: number; wake: () => void }>()
  readonly program
  readonly main: Thread

  constructor(program) {
    this.program = program
    this.main = new Thread(this, new Map())
  }

  startThread(): Thread {
    return new Thread(this, new Map(this.main.environment))
  }
}

class Thread {
  /** This thread's copy of what {@link ENTRY} exports. */
  readonly api
  readonly environment: Map<string, unknown>
  /** Whether the step that {@link at} named was reached. */
  wasInterrupted = false
  readonly #simulation: Simulation
  readonly #views = new WeakMap<object, Int32Array>()
  #stepsLeft = Infinity
  #interrupt = () => {}
  #isDead = false

  constructor(simulation: Simulation, environment: Map<string, unknown>) {
    this.#simulation = simulation
    this.environment = environment
    const threads = {
      getEnvironmentData: (key) => environment.get(key),
      setEnvironmentData: (key, value) => environment.set(key, value),
    }
    const module = { exports: {} }
    simulation.program(
      module,
      (name) => (name === "node:worker_threads" ? threads : require(name)),
      Object.create(process, { on: { value() {} }, platform: { value: "simulated" } }),
      this.#atomics(),
      this.#watchedClass(Int32Array),
      this.#watchedClass(Uint8Array),
      function (length, { maxByteLength }) {
        const most = Math.min(maxByteLength, MAX_RESERVATION)
        return new SharedArrayBuffer(length, { maxByteLength: most })
      },
    )
    this.api = module.exports
  }

  get isAsleep(): boolean {
    return [...this.#simulation.sleepers].some(({ thread }) => thread === this)
  }

  /** Calls `interrupt` just before this thread's `step`th step from now. */
  at(step: number, interrupt: () => void): void {
    this.#stepsLeft = step
    this.#interrupt = interrupt
  }

  /** From now on no step takes effect, not even one in a `catch` or `finally` block. */
  readonly kill = (): void => {
    this.#isDead = true
  }

  /** Runs `work` until it ends or the thread is killed. */
  async run(work: () => unknown): Promise<void> {
    try {
      await work()
    } catch (failure) {
      if (failure !== KILLED) throw failure
    }
    this.#stepsLeft = Infinity
  }

  #step(): void {
    if (--this.#stepsLeft === 0) {
      this.wasInterrupted = true
      this.#interrupt()
    }
    if (this.#isDead) throw KILLED
  }

  #watchedClass(View) {
    return new Proxy(View, {
      construct: (_, args) => {
        const view = new View(...args)
        return view.buffer instanceof SharedArrayBuffer ? this.#watch(view) : view
      },
    })
  }

  #watch(view) {
    const copyInHalves = (source, offset) => {
      const half = source.length >> 1
      view.set(source.subarray(0, half), offset)
      this.#step()
      view.set(source.subarray(half), offset + half)
    }
    const watched = new Proxy(view, {
      get: (_, key) => {
        if (key === "length") return view.length
        this.#step()
        if (key === "set") return copyInHalves
        return typeof view[key] === "function" ? view[key].bind(view) : view[key]
      },
      set: (_, key, value) => {
        this.#step()
        return Reflect.set(view, key, value)
      },
    })
    this.#views.set(watched, view)
    return watched
  }

  /** Real atomic operations, except that sleeping is only recorded, and never times out. */
  #atomics() {
    const { sleepers } = this.#simulation
    const wordAt = (view, index) => view.byteOffset / 4 + index
    const waitAsync = (view, index, expected) => {
      if (view[index] !== expected) return { value: "not-equal" }
      const word = wordAt(view, index)
      return { value: new Promise<void>((wake) => sleepers.add({ thread: this, word, wake })) }
    }
    const sleeping = {
      waitAsync,
      wait: (view, index, expected) => {
        if (waitAsync(view, index, expected).value === "not-equal") return
        this.#simulation.whileBlocked()
        if (this.isAsleep) throw new Error("A blocked thread was not woken")
      },
      notify(view, index) {
        for (const sleeper of sleepers) {
          if (sleeper.word === wordAt(view, index) && sleepers.delete(sleeper)) sleeper.wake()
        }
      },
    }
    const operation =
      (name) =>
      (view, ...args) => {
        this.#step()
        return (sleeping[name] ?? Atomics[name])(this.#views.get(view) ?? view, ...args)
      }
    const names = Object.getOwnPropertyNames(Atomics)
    return Object.fromEntries(names.map((name) => [name, operation(name)]))
  }
}
