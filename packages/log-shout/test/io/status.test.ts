import { expect, test } from "vitest"
import { Drain } from "../../src/io/caller/drain.ts"
import { SLOT_BYTES, Status } from "../../src/io/shared/status.ts"

test("flush tickets keep their meaning when the counter wraps around", () => {
  const status = new Status(new SharedArrayBuffer(SLOT_BYTES), 0)
  status.claim(60_000)
  for (let step = 0; step < 40; step++) {
    const ticket = status.requested.add(2 ** 28)
    const drain = new Drain("out", status, ticket)
    expect(drain.outcome).toBeUndefined()
    status.complete(ticket)
    expect(drain.outcome).toBe("done")
  }
})
