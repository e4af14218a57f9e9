// Importing this module connects the thread's loggers to the context and to the active span. A
// thread may hold several copies of it, such as the one behind a logger that was sent there. They
// share one variable, because actor-core finds it by its name.
import { contextVariable } from "@log-shout/actor-core"
import { ambient, type SpanIds } from "../../record/ambient.ts"
import { type Bindings, bindingsFrom } from "../../record/bindings.ts"
import { openTelemetrySpan } from "./open-telemetry.ts"

/** What the records of the running code have in common. */
export interface Scope {
  /** The context's fields, which `addContext` replaces. Without them, there is only a span. */
  bindings: Bindings | undefined
  /** The span that was active in the thread that sent the work. */
  readonly span: SpanIds | undefined
}

/** A scope on its way to another thread. */
interface Snapshot {
  /** The bytes of the bindings, one to a character. A string is the cheapest thing to send. */
  readonly fields: string | undefined
  readonly span: SpanIds | undefined
}

/** The number stands for the layout of a snapshot, which includes that of a frame's members. */
const NAME = "log-shout/context 1"

interface Hooks {
  /** Adds what the calling Effect fiber knows to the scope that is about to be sent. */
  fromFiber?: (scope: Scope | undefined) => Scope | undefined
}

const HOOKS = Symbol.for(NAME)

/** Shared by the copies of this module, since only the first copy's `capture` is ever called. */
export const hooks: Hooks = (globalThis as { [HOOKS]?: Hooks })[HOOKS] ?? {}
Object.defineProperty(globalThis, HOOKS, { value: hooks, configurable: true })

export const currentScope = contextVariable<Scope, Snapshot>(NAME, { capture, restore })

ambient.context ??= () => currentScope.get()?.bindings
ambient.span ??= () => openTelemetrySpan() ?? currentScope.get()?.span

function capture(current: Scope | undefined): Snapshot | undefined {
  const active = openTelemetrySpan()
  let scope = active === undefined ? current : { bindings: current?.bindings, span: active }
  if (hooks.fromFiber !== undefined) scope = hooks.fromFiber(scope)
  if (scope === undefined) return undefined
  const { bindings, span } = scope
  return {
    fields: bindings && textOf(bindings.bytes),
    span: span && { traceId: span.traceId, spanId: span.spanId, traceFlags: span.traceFlags },
  }
}

function textOf({ buffer, byteOffset, length }: Uint8Array): string {
  return Buffer.from(buffer, byteOffset, length).toString("latin1")
}

function restore({ fields, span }: Snapshot): Scope {
  const bindings = fields === undefined ? undefined : bindingsFrom(Buffer.from(fields, "latin1"))
  return { bindings, span }
}
