// The messages of protocol.ts, as Effect Cluster carries them. Effect sees one entity for each shard,
// and the host keeps the user's entities behind it. So an entity costs no fiber, scope or RPC server.
import * as Entity from "effect/cluster/Entity"
import * as Rpc from "effect/rpc/Rpc"
import * as Schema from "effect/Schema"
import type { Call } from "../protocol.ts"

const Encoded = Schema.Union([Schema.String, Schema.Uint8Array])

/** Effect walks each field of a payload five times, so the small ones travel as one JSON text. */
const PackedCall = Schema.Struct({ header: Schema.String, args: Encoded, context: Encoded })
type PackedCall = typeof PackedCall.Type

const Reply = Schema.Struct({
  kind: Schema.Literals(["returned", "threw", "failed", "retry", "early"]),
  body: Encoded,
})

const Wait = Schema.Struct({ address: Schema.String, callId: Schema.String })

const Progress = Schema.Struct({
  state: Schema.Literals(["absent", "queued", "running"]),
  waits: Schema.Array(Wait),
})

export const Shard = Entity.make("Shard", [
  Rpc.make("Call", { payload: PackedCall, success: Reply }),
  Rpc.make("Probe", { payload: Wait, success: Progress }),
  Rpc.make("Resume", { payload: { type: Schema.String, id: Schema.String } }),
])

export function packCall(call: Call): PackedCall {
  const { type, id, method, key, node, sequence, from, previous, oldest, madeAt } = call
  const header = [type, id, method, key, node, sequence, from, previous, oldest, madeAt]
  return { header: JSON.stringify(header), args: call.args, context: call.context }
}

export function unpackCall({ header, args, context }: PackedCall): Call {
  const [type, id, method, keyOrNull, node, sequence, from, previous, oldest, madeAt] =
    JSON.parse(header)
  const key = keyOrNull ?? undefined
  return { type, id, method, args, context, key, node, sequence, from, previous, oldest, madeAt }
}
