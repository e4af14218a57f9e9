import { once } from "node:events"
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net"

/** Starts a server on a free port of the loopback address, and gives the port. */
export async function listenOnLoopback(server: Server): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening")
  return (server.address() as AddressInfo).port
}

/**
 * A port that was free a moment ago. It lies below the range that the system hands out by itself,
 * so no outgoing connection takes it before it is used, or while its server restarts.
 */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = 20_000 + Math.floor(Math.random() * 12_000)
    const server = createServer().listen(port, "127.0.0.1")
    const isFree = await once(server, "listening").then(Boolean, () => false)
    await new Promise((resolve) => server.close(resolve))
    if (isFree) return port
  }
}

/** A TCP proxy to a loopback port, which can fail as a network does. */
export async function startProxy(targetPort: number) {
  const sockets = new Set<Socket>()
  const traffic: Buffer[] = []
  let isCut = false
  let isRecording = false

  function forward(from: Socket, to: Socket): void {
    sockets.add(from.setNoDelay())
    from.on("data", (chunk) => {
      if (isRecording) traffic.push(chunk)
      if (!isCut) to.write(chunk)
    })
    from.on("error", () => from.destroy())
    from.on("close", () => {
      sockets.delete(from)
      if (!isCut) to.end()
    })
  }
  const server = createServer((client) => {
    const target = connect(targetPort, "127.0.0.1")
    forward(client, target)
    forward(target, client)
  })
  const reset = (): void => {
    for (const socket of sockets) socket.destroy()
  }

  return {
    port: await listenOnLoopback(server),
    /** Drops all bytes from now on. Neither side is told. */
    cut: () => void (isCut = true),
    /** Closes every connection, and lets new ones through. */
    reset() {
      isCut = false
      reset()
    },
    record() {
      isRecording = true
      return traffic
    },
    close() {
      server.close()
      reset()
    },
  }
}
