// A parser crashes on a bad line. Its supervisor starts it again, and the other lines are not lost.
import { Port, type RestartNotice, type Self, supervise } from "@log-shout/actor-core"

async function parser(self: Self<string>, out: Port<unknown>): Promise<void> {
  for await (const line of self) {
    if (line === "") return
    out.send(JSON.parse(line))
  }
}

const parsed = new Port<unknown>()
const report = new Port<RestartNotice>()
const actor = supervise(parser, { args: [parsed], name: "parser", maxRestarts: 3, report })

for (const line of ["1", "[2]", "{oops", '"three"', ""]) actor.send(line)
await actor.join()

console.log(`Parsed ${JSON.stringify(await parsed.receiveAll())}`)
const { restarts, cause } = await report.receive()
console.log(`Restart ${restarts} followed a ${(cause as Error).name}`)
