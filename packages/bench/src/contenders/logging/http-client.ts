// The load for the Fastify row. It pipelines requests, so that it uses little of the second core.
import { once } from "node:events"
import { connect } from "node:net"

const CONNECTIONS = 8
const PIPELINED = 25
const REQUEST =
  "GET /orders/4127 HTTP/1.1\r\nhost: shop.example\r\naccept: application/json\r\n\r\n"
/** The last characters of each response. */
const ENDING = "true}"

process.send?.("ready")
const [{ port, count }] = (await once(process, "message")) as [{ port: number; count: number }]
let unsent = count
let answered = 0

function sendRequests(): Promise<void> {
  const socket = connect(port, "127.0.0.1").setEncoding("latin1")
  let awaited = 0
  let rest = ""
  const sendMore = (): void => {
    awaited = Math.min(PIPELINED, unsent)
    unsent -= awaited
    if (awaited > 0) socket.write(REQUEST.repeat(awaited))
    else socket.end()
  }
  socket.on("connect", sendMore).on("data", (text: string) => {
    const parts = (rest + text).split(ENDING)
    rest = parts.pop() as string
    answered += parts.length
    awaited -= parts.length
    if (awaited === 0) sendMore()
  })
  return once(socket, "close").then(() => {})
}

await Promise.all(Array.from({ length: CONNECTIONS }, sendRequests))
process.send?.(answered, () => process.disconnect())
