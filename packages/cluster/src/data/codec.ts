// Encodes arguments, results, errors and state. Small plain data becomes JSON text, which is several
// times cheaper. The rest is in V8's structured clone format, which later versions of Node keep reading.
import { Deserializer, Serializer } from "node:v8"
import { ActorError, CrashedError, StoppedError, TimeoutError } from "@log-shout/actor-core"
import { ClusterError, rootMessage } from "../errors.ts"
import { MAX_DATA_BYTES } from "../limits.ts"
import type { Encoded } from "../protocol.ts"
import { type ErrorParts, type Purpose, type Snapshot, takeSnapshot } from "./snapshot.ts"

/**
 * @param root Names the value in an error message.
 * @throws ActorError if a part of the value is not data, or if the value is too large.
 */
export function encode(value: unknown, purpose: Purpose, root: () => string): Encoded {
  const verb = purpose === "state" ? "store" : "send"
  let encoded: Encoded
  try {
    encoded = serialize(value, purpose, root)
  } catch (cause) {
    if (cause instanceof ActorError) throw cause
    const message = `Cannot ${verb} ${root()} (${rootMessage(cause)}). Use a plain copy of it.`
    throw new ActorError("ERR_ACTOR_CANNOT_CROSS", message, { cause })
  }
  if (encoded.length <= MAX_DATA_BYTES) return encoded
  throw new ActorError(
    "ERR_ACTOR_LIMIT",
    `Cannot ${verb} ${root()}: it takes ${encoded.length} bytes, and the limit is 8 MiB. Split it, or keep it elsewhere and pass a reference.`,
  )
}

/** Encodes a record of this package's own, whose parts have each been checked already. */
export function encodeUnchecked(record: object): Encoded {
  return serialize(record, "message", () => "a record")
}

function serialize(value: unknown, purpose: Purpose, root: () => string): Encoded {
  if (value === undefined) return ""
  const { snapshot, fitsJson } = takeSnapshot(value, purpose, root)
  if (fitsJson) return JSON.stringify(snapshot[0])
  const serializer = new Serializer()
  serializer.writeHeader()
  serializer.writeValue(snapshot)
  return serializer.releaseBuffer()
}

/**
 * Encodes a thrown value. An error whose fields cannot be sent still arrives as itself, with the
 * reason as its cause. For any other value that cannot be sent, the reason arrives instead.
 */
export function encodeThrown(thrown: unknown): Encoded {
  const root = (): string => "the thrown error"
  try {
    return encode(thrown, "bestEffort", root)
  } catch (error) {
    const { code, message } = error as ActorError
    const reason = new ActorError(code, message)
    try {
      return encode(
        thrown instanceof Error ? withoutFields(thrown, reason) : reason,
        "bestEffort",
        root,
      )
    } catch {
      return encode(reason, "bestEffort", root)
    }
  }
}

function withoutFields(error: Error & { code?: unknown }, cause: Error): Error {
  const { name, message, stack, code } = error
  return Object.assign(
    new Error(message, { cause }),
    { name, stack },
    code !== undefined && { code },
  )
}

export function decode(encoded: Encoded): unknown {
  if (typeof encoded === "string") return encoded === "" ? undefined : JSON.parse(encoded)
  const deserializer = new Deserializer(encoded)
  deserializer.readHeader()
  const [value, errors, buffers, dictionaries]: Snapshot = deserializer.readValue()
  errors?.forEach(completeError)
  for (const buffer of buffers ?? []) Object.setPrototypeOf(buffer, Buffer.prototype)
  for (const dictionary of dictionaries ?? []) Object.setPrototypeOf(dictionary, null)
  return value
}

export function areEqual(a: Encoded | undefined, b: Encoded | undefined): boolean {
  return typeof a === "object" && typeof b === "object" ? Buffer.compare(a, b) === 0 : a === b
}

/** V8's format starts with this byte, which UTF-8 never uses. */
const V8_MARK = 0xff

/** The form in which the database keeps an encoded value. */
export function toBytes(encoded: Encoded): Uint8Array {
  return typeof encoded === "string" ? Buffer.from(encoded) : encoded
}

export function fromBytes(bytes: Uint8Array): Encoded {
  return bytes[0] === V8_MARK ? bytes : Buffer.from(bytes).toString()
}

/** The error classes that every node has, so that `instanceof` works on both sides. */
const SHARED_ERRORS = [ActorError, ClusterError, CrashedError, StoppedError, TimeoutError]

function completeError([error, hidden, fields]: ErrorParts): void {
  const define = (source: object, enumerable: boolean): void => {
    for (const [key, value] of Object.entries(source)) {
      Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true })
    }
  }
  define(hidden, false)
  define(fields, true)
  const isOurs = /^ERR_(ACTOR|CLUSTER)_/.test(String(Reflect.get(error, "code")))
  const Class = [...(isOurs ? SHARED_ERRORS : []), AggregateError].find(
    ({ prototype }) => prototype.name === error.name,
  )
  if (Class) Object.setPrototypeOf(error, Class.prototype)
}
