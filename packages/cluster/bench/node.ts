// One node of the benchmark: ours, or with `barePort` the peer's.
import { joinCluster } from "@log-shout/cluster"
import { Durable, Volatile } from "./entities.ts"

const { barePort, ...options } = JSON.parse(process.argv[2] as string)
process.on("disconnect", () => process.exit())

if (barePort) {
  const [{ bareNode }, { make }] = await Promise.all([
    import("./bare.ts"),
    import("effect/ManagedRuntime"),
  ])
  await make(bareNode(options.database, barePort)).context()
  process.send?.({})
} else {
  const node = await joinCluster({ ...options, entities: [Durable, Volatile] })
  process.once("message", () => node.leave().then(() => process.exit()))
  process.send?.({ address: node.address })
}
