// A ring: each actor passes a token straight to the next, with no help from the main thread.
import { type Actor, Port, type Self, spawn } from "@log-shout/actor-core"

const HOPS = 10_000

/** Passes the token on until it has no hops left. The token may arrive before the next actor's handle does. */
async function member(self: Self<Actor | number>, winners: Port<Actor>) {
  const next = await self.receiveIf((message) => typeof message !== "number")
  for (;;) {
    const hopsLeft = await self.receive<number>()
    if (hopsLeft === 0) winners.send(self.actor)
    else next.send(hopsLeft - 1)
  }
}

const winners = new Port<Actor>()
const enlist = (name: string) => spawn(member, { args: [winners], name })
const ring = [enlist("first"), enlist("second"), enlist("third")] as const

ring.forEach((actor, place) => actor.send(ring[place + 1] ?? ring[0]))
ring[0].send(HOPS)

const winner = await winners.receive()
console.log(`After ${HOPS} hops the token is with the ${winner.name} actor`)
await Promise.all(ring.map((actor) => actor.kill()))
