// Effect's sockets between nodes are neither authenticated nor encrypted. These use TLS 1.3 with a
// pre-shared key from the database, so each side proves that it can read the database.
import { connect, type TLSSocket } from "node:tls"
import * as NodeSocket from "@effect/platform-node-shared/NodeSocket"
import * as NodeSocketServer from "@effect/platform-node-shared/NodeSocketServer"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import * as Socket from "effect/socket/Socket"
import type { SocketServer } from "effect/socket/SocketServer"
import { ClusterError, rootMessage } from "../errors.ts"
import { type Endpoint, formatEndpoint } from "../options.ts"

const HANDSHAKE_TIMEOUT_MS = 3000

/** OpenSSL pairs a key from `pskCallback` with SHA-256, so the cipher suite must use that. */
const PROTOCOL = { minVersion: "TLSv1.3", ciphers: "TLS_AES_128_GCM_SHA256" } as const

/** The server has no certificate, so no handshake can succeed without the key. */
export function listen(
  endpoint: Endpoint,
  secret: Uint8Array,
): Effect.Effect<SocketServer["Service"], ClusterError, Scope> {
  const server = NodeSocketServer.makeTls({
    ...endpoint,
    ...PROTOCOL,
    noDelay: true,
    handshakeTimeout: HANDSHAKE_TIMEOUT_MS,
    pskCallback: () => secret,
  })
  return Effect.mapError(Effect.map(server, allowingManyWriters), ({ reason }) => {
    const message = `Cannot listen on ${formatEndpoint(endpoint)} (${rootMessage(reason)}). Choose another address for listen.`
    return new ClusterError("ERR_CLUSTER_LISTEN", message, { cause: reason.cause })
  })
}

/** Each writer that waits for a full socket adds listeners to it, which Node would take for a leak. */
function allowingManyWriters(server: SocketServer["Service"]): SocketServer["Service"] {
  const allow = Effect.map(Effect.serviceOption(NodeSocket.NetSocket), (socket) =>
    Option.getOrUndefined(socket)?.setMaxListeners(0),
  )
  return { ...server, run: (serve) => server.run((socket) => Effect.andThen(allow, serve(socket))) }
}

/** A socket that connects anew each time that Effect opens it. */
export function socketTo(
  { host, port }: Endpoint,
  secret: Uint8Array,
): Effect.Effect<Socket.Socket> {
  const create = (): TLSSocket =>
    connect({
      host,
      port,
      ...PROTOCOL,
      pskCallback: () => ({ psk: secret, identity: "log-shout-cluster" }),
      // Node calls this only for a server that ignored the key and sent a certificate instead.
      checkServerIdentity: () => new Error("The server does not have the cluster's key."),
      rejectUnauthorized: true,
    })
      .setNoDelay()
      .setMaxListeners(0)

  const open = Effect.acquireRelease(Effect.sync(create), (socket) =>
    Effect.sync(() => socket.destroy()),
  ).pipe(Effect.flatMap(awaitHandshake))
  return NodeSocket.fromDuplex(open, { openTimeout: HANDSHAKE_TIMEOUT_MS })
}

function awaitHandshake(socket: TLSSocket): Effect.Effect<TLSSocket, Socket.SocketError> {
  return Effect.callback((resume) => {
    socket.once("secureConnect", () => resume(Effect.succeed(socket)))
    socket.on("error", (cause) => {
      const reason = new Socket.SocketOpenError({ kind: "Unknown", cause })
      resume(Effect.fail(new Socket.SocketError({ reason })))
    })
  })
}
