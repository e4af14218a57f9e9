// The actors of the actor-core contender that use imports.
import { type Self, shareModule } from "@log-shout/actor-core"
import { checkOrder, type Order } from "../../work/messages.ts"

export async function takeEach(self: Self<Order>, count: number): Promise<number> {
  self.main.send("ready")
  let seq = 0
  while (seq < count) checkOrder(await self.receive(), seq++)
  return seq
}

shareModule(import.meta.url, { takeEach })
