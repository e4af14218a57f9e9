import { expect, onTestFinished, test, vi } from "vitest"
import { Drain } from "../../src/io/drain.ts"
import { ControlBlock, SLOT_BYTES } from "../../src/io/shared/control-block.ts"
import { HandlerMetrics } from "../../src/io/shared/handler-metrics.ts"
import { writeOnce } from "../../src/io/write-once.ts"

test("flush tickets keep their meaning when the counter wraps around", () => {
  const status = new ControlBlock(new SharedArrayBuffer(SLOT_BYTES), 0)
  status.claim(60_000)
  for (let step = 0; step < 40; step++) {
    const ticket = status.requested.add(2 ** 28)
    const drain = new Drain("out", status, ticket)
    expect(drain.outcome).toBeUndefined()
    status.complete(ticket)
    expect(drain.outcome).toBe("done")
  }
})

test("time for which the process was suspended does not use up shutdownTimeout", () => {
  vi.useFakeTimers({ toFake: ["performance"] })
  onTestFinished(() => void vi.useRealTimers())
  const status = new ControlBlock(new SharedArrayBuffer(SLOT_BYTES), 0)
  status.claim(5000)
  status.starts.add()
  const drain = new Drain("out", status, status.requested.add())
  vi.advanceTimersByTime(3_600_000)
  let waited = 0
  for (; drain.outcome === undefined; waited += 50) vi.advanceTimersByTime(50)
  expect([drain.outcome, waited]).toEqual(["stalled", 4550])
})

test("drops are still owed to the destination if the record about them cannot be written", () => {
  const status = new ControlBlock(new SharedArrayBuffer(SLOT_BYTES), 0)
  status.claim(5000)
  status.dropped.add(7)
  status.lastError = "full"
  const accounts = new HandlerMetrics("out", status, () => false)
  const write = vi.fn(() => {
    throw new Error("full")
  })
  write.mockImplementationOnce(() => accounts.written(1))
  writeOnce({ add() {}, write, discard: () => 1 }, accounts)
  accounts.written(1)
  expect(write).toHaveBeenCalledTimes(2)
  expect([accounts.owesAnnouncement, status.dropped.get()]).toEqual([true, 7])
})
