// The messages of protocol.ts, as Effect Cluster carries them. Effect sees one entity for each shard,
// and the host keeps the user's entities behind it. So an entity costs no fiber, scope or RPC server.
import * as Entity from "effect/cluster/Entity"
import * as Rpc from "effect/rpc/Rpc"
import * as Schema from "effect/Schema"
import type { Call, Encoded, Reply } from "../protocol.ts"

/**
 * A call or a reply, as a header and encoded values. Effect walks a message's schema five times on
 * its way, so parts that are all text travel as the lines of one string. JSON has no line breaks.
 */
const Packet = Schema.Union([
  Schema.String,
  Schema.Array(Schema.Union([Schema.String, Schema.Uint8Array])),
])
export type Packet = typeof Packet.Type

const pack = (parts: Encoded[]): Packet =>
  parts.every((part) => typeof part === "string") ? parts.join("\n") : parts

const unpack = (packet: Packet): readonly Encoded[] =>
  typeof packet === "string" ? packet.split("\n") : packet

const Wait = Schema.Struct({ address: Schema.String, callId: Schema.String })

const Progress = Schema.Struct({
  state: Schema.Literals(["absent", "queued", "running"]),
  waits: Schema.Array(Wait),
})

export const Shard = Entity.make("Shard", [
  Rpc.make("Call", { payload: Packet, success: Packet }),
  Rpc.make("Probe", { payload: Wait, success: Progress }),
  Rpc.make("Resume", { payload: { type: Schema.String, id: Schema.String } }),
])

export function packCall(call: Call): Packet {
  const { type, id, method, key, node, sequence, from, previous, oldest, madeAt, isDetached } = call
  const header = [type, id, method, key, node, sequence, from, previous, oldest, madeAt, isDetached]
  return pack([JSON.stringify(header), call.args, call.context])
}

export function unpackCall(packet: Packet): Call {
  const [header, args, context] = unpack(packet) as [string, Encoded, Encoded]
  const [type, id, method, keyOrNull, node, sequence, from, previous, oldest, madeAt, isDetached] =
    JSON.parse(header)
  const key = keyOrNull ?? undefined
  return {
    type,
    id,
    method,
    args,
    context,
    key,
    node,
    sequence,
    from,
    previous,
    oldest,
    madeAt,
    isDetached,
  }
}

export function packReply({ kind, body }: Reply): Packet {
  return pack([kind, body])
}

export function unpackReply(packet: Packet): Reply {
  const [kind, body] = unpack(packet) as [Reply["kind"], Encoded]
  return { kind, body }
}
