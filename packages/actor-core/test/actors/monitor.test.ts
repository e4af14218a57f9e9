import { Port, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { startNeighbour, waiting } from "../support/actors.ts"
import { imports, runProgram } from "../support/program.ts"

const neighbour = startNeighbour()

test("a monitor gets one notice, after all that the actor sent, even on a full port", async () => {
  const port = new Port({ capacity: 1 })
  const actor = spawn((_, out) => void out.send("last words"), { args: [port] })
  await actor.monitor(port).monitor(port).join()
  const received = [await port.receive(), await port.receive()]
  expect(received).toEqual(["last words", { actor, status: "exited" }])
  expect(received[1].actor).toBe(actor)
  expect(port.isEmpty).toBe(true)
})

test("an abort is reported, and at once to a monitor that comes late", async () => {
  const [early, late] = [new Port(), new Port()]
  const actor = spawn(() => JSON.parse("{")).monitor(early)
  expect((await early.receive()).status).toBe("aborted")
  actor.monitor(late)
  expect(late.tryReceive().value.status).toBe("aborted")
})

test("unmonitor calls off one port's notice, and a closed port harms nobody", async () => {
  const [kept, dropped, closed] = [new Port(), new Port(), new Port()]
  const actor = waiting().monitor(closed).monitor(dropped).monitor(kept).unmonitor(dropped)
  closed.close()
  actor.send("stop")
  expect((await kept.receive()).status).toBe("exited")
  expect([dropped.size, closed.size]).toEqual([0, 0])
})

test("a monitor outlasts the actor that set it up", async () => {
  const port = new Port()
  const actor = waiting()
  await spawn((_, other, port) => void other.monitor(port), { args: [actor, port] }).join()
  await actor.kill({ grace: 0 })
  expect(await port.receive()).toEqual({ actor, status: "aborted" })
})

test("an actor monitors one that it did not spawn", async () => {
  const status = await neighbour.run(async (other, self) => {
    const port = self.port()
    other.monitor(port).send("stop")
    return (await port.receive()).status
  }, waiting())
  expect(status).toBe("exited")
})

test("only a port can be a monitor", () => {
  expect(() => neighbour.actor.monitor(() => {})).toThrow(/must be a Port/)
})

test.each([
  ["was removed", "await monitorElsewhere(); port.tryReceive(); actor.unmonitor(port)"],
  ["lost its port", "await monitorElsewhere(); port.tryReceive(); port.close()"],
  ["never had an open port", "port.close(); await monitorElsewhere()"],
])("an abort is printed if the monitor that another actor set %s", async (_, steps) => {
  const { stderr } = await runProgram({
    "main.mjs": `${imports}
      const port = new Port()
      const actor = spawn(async (self) => { throw await self.receive() })
      const monitorElsewhere = () =>
        spawn((_, actor, port) => void actor.monitor(port), { args: [actor, port] }).join()
      ${steps}
      actor.send("the cause")`,
  })
  expect(stderr).toMatch(/nothing was waiting for it:\n'the cause'/)
})
