// A monitor is kept by the thread that owns its port, whichever thread set it up. It lasts until
// the actor ends, the port closes or `unmonitor` is called.
import type { Port } from "../port/port.ts"
import { Undeliverable } from "../transport/codec/decoder.ts"
import type { Payloads } from "../transport/protocol.ts"
import { catchUp } from "../transport/scheduler.ts"
import type { ExitState } from "./exit-state.ts"

/** An actor's handle, as far as a monitor needs it. */
interface Monitored {
  readonly exitState: ExitState
}

/** For each monitored actor and each port, the function that removes the monitor. */
const monitors = new WeakMap<Monitored, Map<Port, () => void>>()

export function setMonitor(actor: Monitored, port: Port, isOn: boolean): void {
  const { exitState } = actor
  const { status } = exitState
  if (status !== "running") {
    if (!isOn) return
    // What the actor sent before it ended goes into the port first.
    catchUp()
    exitState.observe(1)
    port.notify({ actor, status })
  } else if (port.home.isLocal) setLocalMonitor(actor, port, isOn)
  else if (!port.closed) {
    // Counted here until the port's thread has the request, since the actor may end before then.
    exitState.observe(isOn ? 1 : -1)
    port.home.post("monitor", 0, { actor, port, on: isOn })
  }
}

export function applyMonitorRequest(request: Payloads["monitor"]): void {
  if (request instanceof Undeliverable) return
  const actor = request.actor as Monitored
  setLocalMonitor(actor, request.port as Port, request.on)
  actor.exitState.observe(request.on ? -1 : 1)
}

function setLocalMonitor(actor: Monitored, port: Port, isOn: boolean): void {
  const remove = monitors.get(actor)?.get(port)
  if (!isOn) remove?.()
  else if (!remove && !port.closed) addMonitor(actor, port)
}

function addMonitor(actor: Monitored, port: Port): void {
  const { exitState } = actor
  const ports = monitors.get(actor) ?? new Map<Port, () => void>()
  monitors.set(actor, ports)
  const remove = (): void => {
    ports.delete(port)
    stopWatchingPort()
    stopWatchingActor()
    exitState.observe(-1)
  }
  ports.set(port, remove)
  exitState.observe(1)
  const stopWatchingPort = port.onClose(remove)
  const stopWatchingActor = exitState.onEnd(({ status }) => {
    ports.delete(port)
    stopWatchingPort()
    port.notify({ actor, status })
  })
}
