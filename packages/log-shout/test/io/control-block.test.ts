import { expect, test, vi } from "vitest"
import { Drain } from "../../src/io/drain.ts"
import { ControlBlock } from "../../src/io/shared/control-block.ts"
import { SLOT_BYTES } from "../../src/io/shared/descriptor.ts"
import { HandlerMetrics } from "../../src/io/shared/handler-metrics.ts"
import { SyncWriter } from "../../src/io/sync-writer.ts"

const { clock, openSynchronous } = vi.hoisted(() => ({
  clock: { ms: 0 },
  openSynchronous: vi.fn(),
}))
vi.mock("../../src/handlers/clock.ts", () => ({ now: () => clock.ms }))
vi.mock("../../src/io/notice.ts")
vi.mock("../../src/handlers/open.ts", () => ({ writesSynchronously: () => true, openSynchronous }))

function actor(stallTimeoutMs = 5000) {
  const table = new SharedArrayBuffer(SLOT_BYTES)
  const descriptor = { id: 0, spec: { name: "out" }, predecessors: [] }
  const control = new ControlBlock(table, 0)
  control.claim("starting", stallTimeoutMs)
  const metrics = new HandlerMetrics(table, descriptor)
  return { table, descriptor, spec: descriptor.spec, control, metrics, checkHealth() {} }
}

test("flush ids keep their meaning when the counter wraps around", () => {
  const { control } = actor()
  for (let step = 1; step <= 40; step++) {
    const flushId = (step * 2 ** 28) | 0
    expect(control.flushState(flushId)).toBe("pending")
    control.completeFlush(flushId)
    expect(control.flushState(flushId)).toBe("completed")
  }
})

test("only one thread wins a restart, and nothing follows a stop", () => {
  const { control } = actor()
  control.run(false)
  expect([control.borrow(), control.requestThread()]).toEqual([false, false])
  expect([control.crash(), control.requestThread(), control.requestThread()]).toEqual([
    true,
    true,
    false,
  ])
  control.stop()
  control.run(true)
  expect([control.abort(), control.crash(), control.phase]).toEqual([false, false, "stopped"])
})

test("an actor whose slot has gone to another has stopped, and cannot change that one", () => {
  const { table, control } = actor()
  const later = new ControlBlock(table, 1)
  later.claim("starting", 5000)
  expect([control.phase, control.stop(), later.phase]).toEqual(["stopped", false, "starting"])
})

test("time for which the process was suspended does not use up shutdownTimeout", () => {
  const running = actor(5000)
  running.control.run(false)
  const drain = new Drain(running, "flushed")
  clock.ms += 3_600_000
  let waited = 0
  for (; drain.outcome === undefined; waited += 50) clock.ms += 50
  expect([drain.outcome, waited]).toEqual(["stalled", 4550])
})

test("drops are still to be reported if the drop report cannot be written", () => {
  const { table, descriptor, metrics } = actor()
  for (let n = 0; n < 7; n++) metrics.overflowed()
  const write = vi.fn(() => {
    throw new Error("full")
  })
  openSynchronous.mockImplementation((_, own) => {
    write.mockImplementationOnce(() => own.written(1))
    return { add() {}, write, discard: () => 1 }
  })
  new SyncWriter(table, descriptor).write(new Uint8Array(1), 1)
  metrics.written(1)
  expect(write).toHaveBeenCalledTimes(2)
  expect([metrics.isDropReportDue, metrics.stats().dropped]).toEqual([true, 7])
})
