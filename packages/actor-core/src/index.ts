export {
  Actor,
  type Body,
  type ExitNotice,
  type KillOptions,
  RemoteError,
  type Self,
} from "./actor/actor.ts"
export type { ActorStatus } from "./actor/exit-state.ts"
export { spawn } from "./actor/spawn.ts"
export type { SpawnOptions } from "./actor/spawn-options.ts"
export {
  type ContextSnapshot,
  type ContextVariable,
  type ContextVariableOptions,
  captureContext,
  contextVariable,
  runInContext,
} from "./context.ts"
export {
  ActorError,
  type ActorErrorCode,
  ClosedError,
  CrashedError,
  IsolationError,
  MovedError,
  PortFullError,
  StoppedError,
  TimeoutError,
} from "./errors.ts"
export type { TimeSummary } from "./patterns/pool/histogram.ts"
export type { PoolOptions, TaskOptions } from "./patterns/pool/options.ts"
export { Pool, type PoolStats } from "./patterns/pool/pool.ts"
export { type RestartNotice, type SuperviseOptions, supervise } from "./patterns/supervise.ts"
export type { Crossing } from "./patterns/wrap/crossing.ts"
export type { Stub } from "./patterns/wrap/stub-type.ts"
export { actorize, type WrapOptions, wrap } from "./patterns/wrap/wrap.ts"
export { type Wrapper, type WrapperStatus, wrapperOf } from "./patterns/wrap/wrapper.ts"
export { Port, type SendOptions } from "./port/port.ts"
export { type Selected, select } from "./port/select.ts"
export type { WaitOptions } from "./port/wait.ts"
export { type PortableForm, portable } from "./sharing/portable.ts"
export { fromSource } from "./sharing/sendable-code.ts"
export { type DeepReadonly, deepFreeze, isShareable, makeShareable } from "./sharing/shareable.ts"
export { type ShareableFnOptions, shareableFn } from "./sharing/shareable-fn.ts"
export { shareModule } from "./sharing/shared-modules.ts"
export { Channel, type WriteResult } from "./transport/memory/channel.ts"
export type { ChannelReader } from "./transport/memory/channel-reader.ts"
