// The actors of the actor-core contender that use imports.
import { openSync, writeSync } from "node:fs"
import { type Self, shareModule } from "@log-shout/actor-core"
import { checkOrder, crunch, type Order } from "../../work/messages.ts"

export async function takeEach(self: Self<Order>, count: number): Promise<number> {
  self.main.send("ready")
  let seq = 0
  while (seq < count) checkOrder(await self.receive(), seq++)
  return seq
}

export async function takeBatches(self: Self<Order>, count: number): Promise<number> {
  self.main.send("ready")
  let seq = 0
  while (seq < count) for (const order of await self.receiveAll()) checkOrder(order, seq++)
  return seq
}

export async function writeEach(self: Self<string>, file: string, count: number): Promise<void> {
  const fd = openSync(file, "a")
  self.main.send("ready")
  for (let n = 0; n < count; n++) writeSync(fd, await self.receive())
}

export async function writeBatches(self: Self<string>, file: string, count: number): Promise<void> {
  const fd = openSync(file, "a")
  self.main.send("ready")
  for (let n = 0; n < count; ) {
    const lines = await self.receiveAll()
    writeSync(fd, lines.join(""))
    n += lines.length
  }
}

export async function cruncher(self: Self<number>): Promise<number> {
  self.main.send("ready")
  return crunch(await self.receive())
}

shareModule(import.meta.url, { takeEach, takeBatches, writeEach, writeBatches, cruncher })
