/*
 * Node's I/O objects refer to their sockets, agents and parsers, and through those to other
 * requests. So they are summarised, and never walked. They are recognised by their members, which
 * needs no import of node:http and also covers the stand-ins that libraries make.
 */
import { EventEmitter } from "node:events"
import { isError } from "./errors.ts"
import { maskAddress } from "./redact-text.ts"
import type { Redaction } from "./redaction.ts"
import { REQUEST_SUMMARY } from "./request-summary.ts"

/** What is written for an I/O object. Members that are undefined are left out. */
export interface Summary {
  readonly type?: string
  readonly [key: string]: unknown
}

type Members = Readonly<Record<string, unknown>>

const webStreams = new Set(["ReadableStream", "WritableStream", "TransformStream"])

/** The summary of a request, response, socket, stream or other I/O object, or else undefined. */
export function summarise(
  object: object,
  tag: string,
  redaction: Redaction | undefined,
): Summary | undefined {
  const io = object as Members
  const address = (url: unknown) =>
    typeof url === "string" && url !== "" ? maskAddress(url, redaction?.key("url")) : undefined
  if (tag === REQUEST_SUMMARY) return { ...io, url: address(io.url) }
  if (tag === "Request") return { type: tag, method: io.method, url: address(io.url) }
  if (tag === "Response") return { type: tag, status: io.status, url: address(io.url) }
  if (webStreams.has(tag)) return { type: tag, locked: io.locked }
  if (tag === "Blob" || tag === "File") return { type: tag, name: io.name, size: io.size }
  // A timer is linked to the other timers, and so to their arguments.
  if ("_idleNext" in io && typeof io.hasRef === "function") return { type: "Timer" }
  if (isEvent(io)) {
    const { type, message, error, code, reason, data, detail } = io
    return { ...io, type, message, error, code, reason, data, detail }
  }
  if (!(object instanceof EventEmitter)) return undefined

  const type = object.constructor?.name || "Stream"
  const has = (...methods: string[]) => methods.every((name) => typeof io[name] === "function")
  if (has("writeHead")) return { type, statusCode: io.statusCode }
  if (has("setHeader")) {
    const origin = typeof io.host === "string" ? `${io.protocol}//${io.host}` : ""
    return { type, method: io.method, url: address(`${origin}${io.path ?? ""}`) }
  }
  if (has("pipe") && "httpVersion" in io) {
    if (!io.method) return { type, statusCode: io.statusCode, statusMessage: io.statusMessage }
    // Express rewrites `url` inside a router.
    const url = address(io.originalUrl ?? io.url)
    return { type, method: io.method, url, ...peerOf(io.socket as Members | undefined) }
  }
  if (has("setNoDelay")) return { type, ...peerOf(io), destroyed: io.destroyed }
  if (has("pipe") && "sentHeaders" in io) {
    // An HTTP/2 stream knows only the headers that its own side has sent.
    const sent = (io.sentHeaders ?? {}) as Members
    const request = { method: sent[":method"], url: address(sent[":path"]) }
    return { type, ...request, statusCode: sent[":status"], destroyed: io.destroyed }
  }
  if (has("pipe") || has("write", "end", "cork")) {
    return {
      type,
      path: typeof io.path === "string" ? io.path : undefined,
      destroyed: io.destroyed,
    }
  }
  if (has("kill") && "spawnargs" in io) {
    return { type, file: io.spawnfile, pid: io.pid, exitCode: io.exitCode, signal: io.signalCode }
  }
  if (has("listen", "getConnections")) return { type, listening: io.listening }
  const isAgent = has("addRequest") || has("dispatch", "request", "destroy")
  const isOtherIO = has("goaway") || has("addMembership") || has("createReadStream", "datasync")
  return isAgent || isOtherIO ? { type } : undefined
}

/** A web-style event has its members as getters of its class, and its `target` is often a socket. */
function isEvent(io: Members): io is Members & { readonly type: string } {
  return "target" in io && !Object.hasOwn(io, "target") && typeof io.type === "string"
}

function peerOf(socket: Members | undefined): Members {
  return { remoteAddress: socket?.remoteAddress, remotePort: socket?.remotePort }
}

/** An object's `Symbol.toStringTag`. Unlike `instanceof`, it also works across realms. */
export function tagOf(object: object): string {
  return Object.prototype.toString.call(object).slice("[object ".length, -1)
}

/** The field that an error or I/O object goes under when it is a whole argument of a log call. */
export function fieldNameOf(object: object): string | undefined {
  if (isError(object)) return "err"
  const summary = summarise(object, tagOf(object), undefined)
  if (summary === undefined) return undefined
  if (isEvent(object as Members)) return "event"
  if (summary.method !== undefined) return "req"
  if ("statusCode" in summary || "status" in summary) return "res"
  return "remoteAddress" in summary ? "socket" : "io"
}
