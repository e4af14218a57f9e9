// A thread may be killed or suspended at any instruction. These tests stop a writer, and then a
// reader, at each of its operations on shared memory in turn.
import assert from "node:assert/strict"
import { setImmediate as settle } from "node:timers/promises"
import { describe, expect, test } from "vitest"
import { Audit, makeFrame } from "./fixtures/frames.js"
import { compileChannel, Simulation } from "./simulation.ts"

const CAPACITY = 8192
/** These frames fill the buffer, cross into a second block, and include one that goes in pieces. */
const LENGTHS = [12, 100, 5000, 5001, 9000, 40]

/** A thread that writes numbered frames. */
class Writer {
  /** How many frames the channel has reported as written. */
  count = 0
  readonly thread
  readonly #channel

  constructor(
    simulation: Simulation,
    address: number,
    readonly id: number,
  ) {
    this.thread = simulation.startThread()
    this.#channel = this.thread.api.Channel.at(address)
  }

  write(length?: number): void {
    assert.equal(this.#channel.write(makeFrame(this.id, this.count, length)), "written")
    this.count++
  }
}

/** A thread that checks each frame that it reads, and sleeps in between. */
class Reader {
  readonly audit = new Audit()
  readonly thread
  readonly end
  #waiting: Promise<void> | undefined

  constructor(simulation: Simulation, address: number) {
    this.thread = simulation.startThread()
    this.end = this.thread.api.Channel.at(address).reader()
  }

  drain(): void {
    this.end.read(this.audit.onFrame)
    this.end.release()
  }

  /** Reads and begins to wait, unless it is waiting already. */
  turn(): void {
    if (this.#waiting) return
    this.drain()
    this.#waiting = this.end.waitAsync().then(() => (this.#waiting = undefined))
  }

  /** Takes turns for as long as something wakes it. No frame may be left unread then. */
  async goToSleep(): Promise<void> {
    while (!this.thread.isAsleep) {
      await settle()
      this.turn()
    }
    assert(this.end.isEmpty || !this.thread.isAsleep, "The reader sleeps while a frame waits")
  }
}

function setUp(program) {
  const simulation = new Simulation(program)
  const { api } = simulation.main
  const channel = new api.Channel({ capacity: CAPACITY })
  let writers = 0
  const addWriter = () => new Writer(simulation, channel.address, writers++)
  const addReader = () => {
    const reader = new Reader(simulation, channel.address)
    simulation.whileBlocked = () => {
      assert(!reader.thread.isAsleep, "The reader sleeps while a writer waits for room")
      reader.drain()
    }
    return reader
  }
  const recordExit = ({ thread }) => api.recordExit(thread.api.ownSlot)
  return { api, channel, addWriter, addReader, recordExit }
}

/**
 * @param other A `predecessor` leaves its buffer to the victim. A `bystander` writes after the
 *   victim has died, and before that is noticed.
 */
async function killWriter(program, step, other?: "predecessor" | "bystander") {
  const { api, channel, addWriter, addReader, recordExit } = setUp(program)
  const [reader, bystander, victim] = [addReader(), addWriter(), addWriter()]
  bystander.write()
  if (other === "predecessor") {
    const predecessor = addWriter()
    predecessor.write()
    recordExit(predecessor)
  }
  victim.thread.at(step, victim.thread.kill)
  await victim.thread.run(async () => {
    for (const length of LENGTHS) {
      await reader.goToSleep()
      victim.write(length)
      // The reader has not run yet, so this write has to wait for room.
      if (length === 5000) victim.write(length)
    }
  })
  if (other === "bystander") {
    bystander.write()
    await reader.goToSleep()
  }
  recordExit(victim)
  await reader.goToSleep()

  const successor = addWriter()
  for (const length of LENGTHS) successor.write(length)
  await reader.goToSleep()
  const { counts } = reader.audit
  // The frame that the victim was writing may have been published, but then it is whole.
  assert([0, 1].includes((counts[victim.id] ?? 0) - victim.count), "A frame is lost")
  assert.equal(counts[bystander.id], bystander.count)
  assert.equal(counts[successor.id], successor.count)
  assert.equal(api.buffersOf(channel.address).length, 2, "The buffer was not taken over")
  assert.equal(channel.queuedBytes, 0)
  return victim.thread.wasInterrupted
}

/** The reader reads what there is, and falls asleep, between two of the writer's steps. */
async function suspendWriter(program, step) {
  const { addWriter, addReader } = setUp(program)
  const [reader, writer] = [addReader(), addWriter()]
  writer.thread.at(step, () => reader.turn())
  for (const length of LENGTHS) {
    writer.write(length)
    if (writer.thread.wasInterrupted) await reader.goToSleep()
  }
  await reader.goToSleep()
  assert.equal(reader.audit.total, writer.count)
  return writer.thread.wasInterrupted
}

async function killReader(program, step) {
  const { api, channel, addWriter, addReader, recordExit } = setUp(program)
  const [victim, writer] = [addReader(), addWriter()]
  let released = 0
  victim.thread.at(step, victim.thread.kill)
  await victim.thread.run(async () => {
    for (let round = 0; round < 4; round++) {
      const woken = victim.end.waitAsync()
      for (const length of [12, 2500, 2501]) writer.write(length)
      await woken
      victim.drain()
      released = victim.audit.total
    }
  })
  recordExit(victim)
  // Another channel overwrites every block that is free.
  new api.Channel().write(Buffer.alloc(2 ** 17))
  writer.write()

  const successor = addReader()
  const { audit } = successor
  const check = audit.onFrame
  audit.onFrame = (bytes, start, end) => {
    // The victim's last release either took effect or did not.
    const isAfterIt = bytes.readInt32LE(start + 4) === victim.audit.total
    audit.counts[writer.id] ??= isAfterIt ? victim.audit.total : released
    check(bytes, start, end)
  }
  await successor.goToSleep()
  for (const length of LENGTHS) writer.write(length)
  await successor.goToSleep()
  assert.equal(audit.total, writer.count)
  assert.equal(channel.queuedBytes, 0)
  return victim.thread.wasInterrupted
}

/** A new writer attaches and writes between two of the reader's steps. */
async function suspendReader(program, step) {
  const { addWriter, addReader } = setUp(program)
  const [reader, writer, newcomer] = [addReader(), addWriter(), addWriter()]
  reader.thread.at(step, () => newcomer.write())
  await reader.thread.run(async () => {
    for (let round = 0; round < 4; round++) {
      writer.write(5000)
      await reader.goToSleep()
    }
  })
  await reader.goToSleep()
  assert.equal(reader.audit.total, writer.count + newcomer.count)
  return reader.thread.wasInterrupted
}

const scenarios = {
  "a writer is killed": killWriter,
  "a writer is killed, having followed another": (program, step) =>
    killWriter(program, step, "predecessor"),
  "a writer is killed, and another writes before that is noticed": (program, step) =>
    killWriter(program, step, "bystander"),
  "a writer is suspended": suspendWriter,
  "the reader is killed": killReader,
  "the reader is suspended": suspendReader,
}

/** Runs the scenario for each step, until it ends without reaching that step. Gives their count. */
async function atEveryStep(name: keyof typeof scenarios, edits?) {
  const program = await compileChannel(edits)
  for (let step = 1; ; step++) {
    const wasReached = await scenarios[name](program, step).catch((cause) => {
      throw new Error(`At step ${step}: ${cause.message}`, { cause })
    })
    if (!wasReached) return step - 1
  }
}

test.each(Object.keys(scenarios))(
  "no frame is torn, doubled or lost, and nobody sleeps on, at whatever step %s",
  async (name) => expect(await atEveryStep(name)).toBeGreaterThan(80),
)

/** An edit that moves the statement which matches `statement` to just before the text `place`. */
const move = (statement: RegExp, place: string) => (source: string) => {
  const [moved] = statement.exec(source)
  expect(source).toContain(place)
  return source.replace(moved, "").replace(place, `${moved}\n${place}`)
}

describe("those checks fail if", () => {
  test("a frame is published before its length is stored", async () => {
    const edit = move(/words\[at - base\] = length/, "this.#written = end")
    const checked = atEveryStep("a writer is killed", { "buffer-writer.ts": edit })
    await expect(checked).rejects.toThrow(/At step \d+/)
  })

  test("a writer looks for a parked reader before it publishes", async () => {
    const edit = move(/wakeIfParked\(this.#row\)/, "if (!writer.publish(")
    const checked = atEveryStep("a writer is suspended", { "channel.ts": edit })
    await expect(checked).rejects.toThrow("The reader sleeps while a frame waits")
  })

  test("a writer clears the parked flag before it wakes the reader", async () => {
    const edit = move(/Atomics.compareExchange\(.*/, "wakeReader(row)\n  // Clearing")
    const name = "a writer is killed, and another writes before that is noticed"
    await expect(atEveryStep(name, { "wake.ts": edit })).rejects.toThrow("The reader sleeps")
  })

  test("the reader frees blocks before it records its release", async () => {
    const edit = move(/if \(Atomics.compareExchange\([^}]*}/, "// Read after `released`")
    const checked = atEveryStep("the reader is killed", { "buffer-reader.ts": edit })
    await expect(checked).rejects.toThrow(/At step \d+/)
  })

  test("the reader looks for frames before it sets the parked flag", async () => {
    const edit = (source: string) =>
      source
        .replace("// Each wait has its own", "const wasEmpty = this.isEmpty\n$&")
        .replace("return this.isEmpty", "return wasEmpty")
    const checked = atEveryStep("the reader is suspended", { "channel-reader.ts": edit })
    await expect(checked).rejects.toThrow("The reader sleeps while a frame waits")
  })
})
