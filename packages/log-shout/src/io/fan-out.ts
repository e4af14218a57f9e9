import { destinationOf } from "../handlers/spec.ts"
import type { FrameSink } from "../record/frame.ts"
import { severities } from "../record/levels.ts"
import { settleBlocking } from "./drain.ts"
import type { IOActorRef } from "./io-actor-ref.ts"
import { thisThread } from "./thread-state.ts"

/** Copies each frame to several IO actors. Loggers, `MultiIO` and `IOActor` all write through it. */
export class FanOut implements FrameSink {
  readonly #actors: readonly IOActorRef[]
  readonly #hasSyncActor: boolean
  readonly #latest: (() => FanOut) | undefined

  /** `latest` returns the fan-out that is in force, which is another one after a `configure`. */
  constructor(actors: readonly IOActorRef[], latest?: () => FanOut) {
    this.#actors = actors
    this.#hasSyncActor = actors.some(({ spec }) => spec.sync)
    this.#latest = latest
  }

  /**
   * Gives the frame to each actor whose level admits it. It waits until the frame is written if
   * the record is fatal, the handler is `sync`, or the thread is exiting.
   */
  write(frame: Uint8Array, length: number, severity: number): void {
    const actors = this.#actors
    for (let i = 0; i < actors.length; i++) {
      const actor = actors[i] as IOActorRef
      if (severity >= actor.minSeverity && !actor.tryWrite(frame, length)) {
        const served = actors.slice(0, i).filter(({ minSeverity }) => severity >= minSeverity)
        this.#resume(frame, length, severity, served)
        return
      }
    }
    if (this.#hasSyncActor || isUrgent(severity)) this.#awaitWritten(severity)
  }

  /**
   * Completes a write that has met a closed actor. If `configure` has replaced that actor, the
   * frame goes to the new handlers. Otherwise the actor has stopped, and this thread writes it.
   */
  #resume(frame: Uint8Array, length: number, severity: number, served: IOActorRef[]): void {
    for (const actor of unserved(this.#actors, served)) {
      if (severity < actor.minSeverity) continue
      if (!actor.tryWrite(frame, length)) {
        const latest = this.#latest?.() ?? this
        if (latest !== this) return latest.#resume(frame, length, severity, served)
        actor.writeDirectly(frame, length)
      }
      served.push(actor)
    }
    this.#awaitWritten(severity)
  }

  /** It also waits for a failing actor, because only an attempt shows whether it has recovered. */
  #awaitWritten(severity: number): void {
    const awaited = this.#actors.filter(
      ({ minSeverity, spec, control }) =>
        severity >= minSeverity && (spec.sync || isUrgent(severity)) && !control.isStalled,
    )
    settleBlocking(awaited.map((actor) => actor.flush()))
  }
}

function isUrgent(severity: number): boolean {
  return severity === severities.fatal || thisThread.isExiting
}

/** Leaves out the served actors, and those that replace one by name or else by destination. */
function unserved(actors: readonly IOActorRef[], served: readonly IOActorRef[]): IOActorRef[] {
  const replacementsOf = (old: IOActorRef): IOActorRef[] => {
    if (actors.includes(old)) return [old]
    const named = actors.filter(({ spec }) => spec.name === old.spec.name)
    if (named.length > 0) return named
    return actors.filter(({ spec }) => destinationOf(spec) === destinationOf(old.spec))
  }
  const covered = served.flatMap(replacementsOf)
  return actors.filter((actor) => !covered.includes(actor))
}
