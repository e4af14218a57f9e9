// A thread that is killed may have counted a message without sending it, so the owner corrects its count.
import { Port, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { sharedWords } from "../support/actors.ts"

/** Sends one message, and stops between counting it and posting it until `words[1]` is set. */
function stallingSender(_self, port, words) {
  const { postMessage } = MessagePort.prototype
  MessagePort.prototype.postMessage = function (...args) {
    Atomics.store(words, 0, 1)
    Atomics.notify(words, 0)
    Atomics.wait(words, 1, 0)
    return postMessage.apply(this, args)
  }
  port.send(new Uint8Array(8), { move: true })
}

async function stalledInSend(port) {
  const words = sharedWords(2)
  const actor = spawn(stallingSender, { args: [port, words], daemon: true })
  await Atomics.waitAsync(words, 0, 0).value
  const resume = () => {
    Atomics.store(words, 1, 1)
    Atomics.notify(words, 1)
  }
  return { actor, resume }
}

async function drain(port) {
  const messages = []
  for await (const message of port) messages.push(message)
  return messages
}

test("a closed port waits for a live sender's message, though another sender was killed", async () => {
  const port = new Port()
  const [live, killed] = await Promise.all([stalledInSend(port), stalledInSend(port)])
  // This one is killed outside any send, so its death must take nothing off the count.
  const bystander = spawn(
    (_self, port) => {
      port.send("spinning")
      for (;;);
    },
    { args: [port] },
  )
  await port.receive()
  await Promise.all([killed.actor.kill({ grace: 0 }), bystander.kill({ grace: 0 })])
  port.close()
  const messages = drain(port)
  live.resume()
  expect(await messages).toEqual([new Uint8Array(8)])
})

test("the room that a killed sender had taken comes back", async () => {
  const port = new Port({ capacity: 1 })
  const { actor } = await stalledInSend(port)
  await actor.kill({ grace: 0 })
  await port.sendWhenReady("next")
  expect(await port.receive()).toBe("next")
})
