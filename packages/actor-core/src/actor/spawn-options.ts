import { type ThreadOptions, threadOptionNames } from "./worker.ts"

/** The options that every kind of actor takes. */
export interface ActorOptions {
  /** Shown in errors and when the handle is inspected. */
  readonly name?: string | undefined
  /** Let the process end while this actor is running. Default: `false`. */
  readonly daemon?: boolean | undefined
  /** Kills the actor, with the signal's reason as the cause. */
  readonly signal?: AbortSignal | undefined
}

/** Options of `spawn`, besides `args`. */
export interface SpawnOptions extends ActorOptions, ThreadOptions {}

/** The options parameter, in which `args` is required exactly when the body needs some. */
export type SpawnArguments<Args extends unknown[], Options = SpawnOptions> = [] extends Args
  ? [options?: Options & { readonly args?: Readonly<Args> }]
  : [options: Options & { readonly args: Readonly<Args> }]

/** `args`, and the names in {@link ActorOptions}. */
export const actorOptionNames = ["args", "name", "daemon", "signal"] as const

/** `args`, and the names in {@link SpawnOptions}. */
export const spawnOptionNames = [...actorOptionNames, ...threadOptionNames] as const
