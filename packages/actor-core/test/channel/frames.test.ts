import { Channel } from "@log-shout/actor-core"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { openChannel, readAll } from "./support.ts"

const bytes = (text) => Buffer.from(text, "latin1")
const invalid = (pattern) =>
  expect.objectContaining({
    code: "ERR_ACTOR_INVALID_ARGUMENT",
    message: expect.stringMatching(pattern),
  })

describe("frames", () => {
  test("arrive as written, cut to the given length, each at a multiple of 8", () => {
    const channel = openChannel()
    channel.tryWrite(bytes("one"))
    channel.tryWrite(bytes(""))
    channel.tryWrite(bytes("three and more"), 5)
    channel.tryWrite(bytes("-unaligned").subarray(1))
    const seen = []
    channel.reader().read((batch, start, end) => {
      seen.push([batch.toString("latin1", start, end), start % 8])
    })
    expect(seen).toEqual([
      ["one", 0],
      ["", 0],
      ["three", 0],
      ["unaligned", 0],
    ])
  })

  test("hold their room until they are released, not merely read", () => {
    const channel = openChannel(1024)
    const reader = channel.reader()
    expect(channel.tryWrite(new Uint8Array(1008))).toBe("written")
    expect(readAll(reader)).toHaveLength(1)
    expect([reader.isEmpty, channel.queuedBytes]).toEqual([true, 1016])
    expect(channel.tryWrite(bytes(""))).toBe("full")
    reader.release()
    expect([channel.queuedBytes, channel.tryWrite(bytes(""))]).toEqual([0, "written"])
  })

  test("are not repeated for a handler that threw", () => {
    const channel = openChannel()
    const reader = channel.reader()
    for (const text of ["bad", "good"]) channel.tryWrite(bytes(text))
    expect(() => reader.read(() => JSON.parse("bad"))).toThrow(SyntaxError)
    expect(readAll(reader)).toEqual(["good"])
  })

  test("keep their order through several objects for one address", () => {
    const channel = openChannel()
    const other = Channel.at(channel.address)
    for (const text of "abcd") (text < "b" || text > "c" ? channel : other).tryWrite(bytes(text))
    expect(readAll(other.reader())).toEqual([..."abcd"])
  })

  test("agree with a model queue under any mix of writes, reads and restarts", () => {
    const step = fc.oneof(
      { weight: 5, arbitrary: fc.record({ write: fc.nat(1100), offset: fc.nat(4) }) },
      { weight: 5, arbitrary: fc.record({ write: fc.nat(40), offset: fc.constant(0) }) },
      { weight: 3, arbitrary: fc.record({ read: fc.integer({ min: 1, max: 1500 }) }) },
      { weight: 3, arbitrary: fc.constant({ release: true }) },
      { weight: 1, arbitrary: fc.constant({ restart: true }) },
    )
    const sizeOf = (frames) =>
      frames.reduce((sum, { length }) => sum + 8 + 8 * Math.ceil(length / 8), 0)
    const scratch = Buffer.alloc(2048)

    const agrees = (capacity, steps) => {
      const channel = new Channel({ capacity })
      let reader = channel.reader()
      const queued = []
      let read = 0
      for (const [index, { write, offset, read: maxBytes, release, restart }] of steps.entries()) {
        if (write !== undefined) {
          const source = (offset ? scratch.subarray(offset) : scratch).fill(`${index},`)
          const text = source.toString("latin1", 0, write)
          const fits = sizeOf([...queued, text]) <= channel.capacity - 8
          expect(channel.tryWrite(source, write)).toBe(fits ? "written" : "full")
          if (fits) queued.push(text)
        } else if (release) {
          reader.release()
          queued.splice(0, read)
          read = 0
        } else if (restart) {
          reader = channel.reader()
          read = 0
        } else {
          const first = read
          while (read < queued.length && sizeOf(queued.slice(first, read)) < maxBytes) read++
          expect(readAll(reader, maxBytes)).toEqual(queued.slice(first, read))
        }
        expect([channel.queuedBytes, reader.isEmpty]).toEqual([
          sizeOf(queued),
          read === queued.length,
        ])
      }
      channel.dispose()
    }
    const steps = fc.array(step, { minLength: 100, maxLength: 200 })
    fc.assert(fc.property(fc.integer({ min: 1024, max: 3000 }), steps, agrees), {
      seed: 1,
      numRuns: 60,
    })
  })
})

describe("a frame larger than the capacity", () => {
  const large = "0123456789".repeat(1000)
  const serving = (reader, frames) => () => {
    frames.push(...readAll(reader))
    reader.release()
    return true
  }

  test("never fits tryWrite, and goes through write in pieces", () => {
    const channel = openChannel(1024)
    const frames = []
    const serve = serving(channel.reader(), frames)
    expect(channel.tryWrite(bytes(large))).toBe("full")
    expect(channel.write(bytes(large), large.length, serve)).toBe("written")
    serve()
    expect(frames).toEqual([large])
  })

  test("leaves no trace if its writer gives up", () => {
    const channel = openChannel(1024)
    const reader = channel.reader()
    expect(channel.write(bytes(large), large.length, () => false)).toBe("full")
    expect(readAll(reader)).toEqual([])
    reader.release()
    channel.tryWrite(bytes("next"))
    expect(readAll(reader)).toEqual(["next"])
  })

  test("is not reported as written if keepWaiting wrote between its pieces", () => {
    const channel = openChannel(1024)
    const frames = []
    const serve = serving(channel.reader(), frames)
    const interject = () => serve() && channel.tryWrite(bytes("slow")) === "written"
    expect(channel.write(bytes(large), large.length, interject)).toBe("full")
    serve()
    expect(frames).toEqual(["slow"])
  })

  test("is dropped whole by a reader that missed its beginning", () => {
    const channel = openChannel(1024)
    const frames = []
    const restart = () => serving(channel.reader(), frames)()
    channel.write(bytes(large), large.length, restart)
    restart()
    channel.tryWrite(bytes("next"))
    restart()
    expect(frames).toEqual(["next"])
  })
})

describe("bad input", () => {
  test.each([0, 1023, 2 ** 30 + 1, Number.NaN, "2048", null])("a capacity of %o", (capacity) => {
    expect(() => new Channel({ capacity })).toThrow(invalid(/capacity .* 1 KiB to 1 GiB/))
  })

  test.each([0, -1, 1.5, 2 ** 31, "4097", undefined])("an address of %o", (address) => {
    expect(() => Channel.at(address)).toThrow(invalid(/not the address of a channel/))
  })

  test.each([-1, 1.5, 4, Number.NaN])("a length of %o for three bytes", (length) => {
    expect(() => openChannel().write(bytes("abc"), length)).toThrow(invalid(/length must lie/))
  })

  test.each([["text"], [[1, 2]], [new Uint16Array(2)], [new ArrayBuffer(2)]])(
    "%o as a frame",
    (frame) => {
      const channel = openChannel()
      expect(() => channel.tryWrite(frame)).toThrow(invalid(/must be a Uint8Array/))
      expect(channel.queuedBytes).toBe(0)
    },
  )

  test.each([0, Number.NaN])("maxBytes of %o", (maxBytes) => {
    expect(() => readAll(openChannel().reader(), maxBytes)).toThrow(invalid(/maxBytes/))
  })
})
