// Moves money between accounts. It runs in memory, or, if DATABASE_URL names a PostgreSQL database,
// on this process and two others, one of which it kills in the middle of the transfers.
import { fork } from "node:child_process"
import { randomUUID } from "node:crypto"
import { once } from "node:events"
import { fileURLToPath } from "node:url"
import { joinCluster } from "@log-shout/cluster"
import { Account } from "./account.mjs"

const database = process.env.DATABASE_URL
const names = ["ada", "grace", "edsger", "barbara", "alan", "frances"]
const node = await joinCluster({ entities: [Account], database })

async function startNode() {
  const child = fork(fileURLToPath(new URL("node.mjs", import.meta.url)))
  await once(child, "message")
  return child
}

async function report(title) {
  console.log(`\n${title}`)
  for (const { address, shards } of await node.status())
    console.log(`  node ${address}: ${shards} shards`)
  let total = 0
  for (const name of names) {
    const { balance, pid } = await node.entity(Account, name).describe()
    console.log(`  ${name.padEnd(8)} ${String(balance).padStart(4)}  in process ${pid}`)
    total += balance
  }
  console.log(`  total    ${String(total).padStart(4)}`)
}

const [survivor, victim] = database ? await Promise.all([startNode(), startNode()]) : []
await report("At the start")

for (let round = 0; round < 60; round++) {
  const from = node.entity(Account, names[round % names.length])
  const transfer = from.transfer(names[(round + 1) % names.length], 1 + (round % 7))
  if (round === 30 && victim) {
    console.log(
      `\nKilling process ${victim.pid}. Calls to its accounts wait until they have moved.`,
    )
    victim.kill("SIGKILL")
  }
  await transfer.catch((error) => console.log(`A transfer was refused: ${error.message}`))
}

// A caller that is unsure whether its call arrived repeats it with the same key.
const keyed = node.entity(Account, "ada", { key: randomUUID() })
await keyed.transfer("grace", 5)
await keyed.transfer("grace", 5)

await report("After 60 transfers, and one more that was sent twice")
survivor?.disconnect()
await node.leave()
