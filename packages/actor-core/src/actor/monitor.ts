// A monitor is kept by the thread that owns its port. It then lasts exactly as long as it can be
// of use, whoever set it up and whatever becomes of them.
import type { Port } from "../port/port.ts"
import { Undeliverable } from "../transport/codec/decoder.ts"
import type { Payloads } from "../transport/protocol.ts"
import { catchUp } from "../transport/scheduler.ts"
import type { Actor } from "./actor.ts"

/** For each actor, what calls off each port's notice. */
const monitors = new WeakMap<Actor, Map<Port, () => void>>()

export function setMonitor(actor: Actor, port: Port, isOn: boolean): void {
  const { status } = actor
  if (status !== "running") {
    if (!isOn) return
    // What the actor sent before it ended goes into the port first.
    catchUp()
    actor.exitState.observe(1)
    port.notify({ actor, status })
  } else if (port.home.isLocal) keep(actor, port, isOn)
  else {
    // Counted here as well, since the port's thread may be too busy to count it before the end.
    actor.exitState.observe(isOn ? 1 : -1)
    port.home.post("monitor", 0, { actor, port, on: isOn })
  }
}

function keep(actor: Actor, port: Port, isOn: boolean): void {
  const ports = monitors.get(actor) ?? new Map<Port, () => void>()
  monitors.set(actor, ports)
  if (ports.has(port) === isOn) return
  actor.exitState.observe(isOn ? 1 : -1)
  if (isOn) {
    const callOff = actor.exitState.onEnd(({ status }) => port.notify({ actor, status }))
    ports.set(port, callOff)
  } else {
    ports.get(port)?.()
    ports.delete(port)
  }
}

export function applyMonitorRequest(request: Payloads["monitor"]): void {
  if (request instanceof Undeliverable) return
  keep(request.actor as Actor, request.port as Port, request.on)
}
