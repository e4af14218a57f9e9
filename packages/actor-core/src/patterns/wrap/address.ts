import type { Actor } from "../../actor/actor.ts"
import type { Port } from "../../port/port.ts"
import type { Cell } from "../../transport/memory/cell.ts"
import type { Crossings } from "./crossing.ts"

/** What every holder of a wrapper knows of it. */
export interface Address {
  /** Holds the {@link Phase}, so that a `stop` refuses later calls in every thread at once. */
  readonly cell: Cell
  readonly requests: Port
  readonly host: Actor
  /** Whether the host is the actor that called `wrap`, which serves the object between other work. */
  readonly isLocal: boolean
  readonly crossings: Crossings
  /** The names that were known to be methods when the object was wrapped. */
  readonly methodNames: readonly string[]
  /** The name of the object in error messages: the `name` option, or its class. */
  readonly label: string
}

export const Phase = { running: 0, stopping: 1, stopped: 2 } as const
export type Phase = (typeof Phase)[keyof typeof Phase]

const PHASE_WORD = 0

export function phaseOf({ cell }: Address): Phase {
  return cell.load(PHASE_WORD) as Phase
}

/** Moves to `phase`, unless the wrapper is not in the phase before it. */
export function advance({ cell }: Address, phase: Phase): void {
  cell.replace(PHASE_WORD, phase - 1, phase)
}
