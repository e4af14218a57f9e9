// One node of the example's cluster. It leaves when the process that started it lets go of it.
import { joinCluster } from "@log-shout/cluster"
import { Account } from "./account.mjs"

const node = await joinCluster({ entities: [Account], database: process.env.DATABASE_URL })
process.once("disconnect", () => node.leave())
process.send(node.address)
