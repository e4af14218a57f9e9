// Effect Cluster's clients of other nodes, with our own sockets and timeouts.

import * as Context from "effect/Context"
import * as RunnerHealth from "effect/cluster/RunnerHealth"
import * as Runners from "effect/cluster/Runners"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as RpcClient from "effect/rpc/RpcClient"
import { RpcSerialization } from "effect/rpc/RpcSerialization"
import * as Schedule from "effect/Schedule"
import { Socket } from "effect/socket/Socket"
import { MAX_LOST_ATTEMPTS } from "../limits.ts"
import { socketTo } from "./tls.ts"

/** Counts how often one call was sent to a node that was then lost. */
export class Attempts {
  isSent = false
  lost = 0

  get isExhausted(): boolean {
    return this.lost >= MAX_LOST_ATTEMPTS
  }
}

export const CurrentAttempts: Context.Reference<Attempts | undefined> = Context.Reference<
  Attempts | undefined
>("@log-shout/cluster/CurrentAttempts", { defaultValue: () => undefined })

/** Opens connections to other nodes. One that stays silent for 5 seconds counts as lost. */
export function clientProtocolLayer(
  secret: Uint8Array,
): Layer.Layer<Runners.RpcClientProtocol, never, RpcSerialization> {
  return Layer.effect(Runners.RpcClientProtocol)(
    Effect.map(RpcSerialization, (serialization) => ({
      codecFor: serialization.codecFor,
      make: (address) =>
        RpcClient.makeProtocolSocket({
          pingInterval: 1000,
          pingTimeout: 5000,
          retryPolicy: Schedule.spaced(250),
        }).pipe(
          Effect.provideServiceEffect(Socket, socketTo(address, secret)),
          Effect.provideService(RpcSerialization, serialization),
          Effect.map(notingSends),
        ),
    })),
  )
}

function notingSends(protocol: RpcClient.Protocol["Service"]): RpcClient.Protocol["Service"] {
  const noteSent = Effect.withFiber((fiber) => {
    const attempts = fiber.getRef(CurrentAttempts)
    if (attempts) attempts.isSent = true
    return Effect.void
  })
  return { ...protocol, send: (...args) => Effect.andThen(protocol.send(...args), noteSent) }
}

/**
 * Effect sends a call again for as long as nodes are lost under it. A method that blocks or ends
 * its process would so visit every node in turn. This ends the call after a few losses.
 */
export const runnersLayer = Layer.effect(Runners.Runners)(
  Effect.map(Runners.Runners, (runners) => ({
    ...runners,
    send: (options) =>
      Effect.withFiber((fiber) => {
        const attempts = fiber.getRef(CurrentAttempts)
        if (!attempts || options.message._tag !== "OutgoingRequest") return runners.send(options)
        attempts.isSent = false
        return Effect.catchTag(runners.send(options), "RunnerUnavailable", (error) => {
          if (attempts.isSent) attempts.lost++
          return attempts.isExhausted ? Effect.die(error) : Effect.fail(error)
        })
      }),
  })),
).pipe(Layer.provide(Runners.layerRpc))

/**
 * A node that misses three pings in a row loses its shards. That takes 1 second if its port is
 * closed and 10 if it is silent, where Effect's own check can take a minute. The pings have their
 * own connections, so that they do not wait behind large calls.
 */
export const healthLayer = Layer.effect(RunnerHealth.RunnerHealth)(
  Effect.map(Runners.Runners, (runners) => ({
    isAlive: (address) =>
      runners
        .ping(address)
        .pipe(
          Effect.timeout(3000),
          Effect.retry({ times: 2, schedule: Schedule.spaced(500) }),
          Effect.isSuccess,
        ),
  })),
).pipe(Layer.provide(Layer.fresh(Runners.layerRpc)))
