import { Channel } from "@log-shout/actor-core"
import { prepareHandler, releasePrepared } from "../handlers/open.ts"
import { describe, HandlerError } from "./handler-error.ts"
import { ControlBlock } from "./shared/control-block.ts"
import type { IOActorDescriptor } from "./shared/descriptor.ts"

/** An IO actor that has its resources. Give it to an `IOActorSupervisor`, or cancel it. */
export interface NewActor {
  readonly descriptor: IOActorDescriptor
  readonly prepared: SharedArrayBuffer | undefined
}

/**
 * Prepares the handler, which opens a file now, and makes the actor's channel and control block. A deferred
 * actor starts without a thread, as an inline one does, and gets one if the program goes on.
 *
 * @throws HandlerError if the destination cannot be opened.
 */
export function createActor(
  table: SharedArrayBuffer,
  identity: Omit<IOActorDescriptor, "channel">,
  options: { readonly stallTimeoutMs: number; readonly isDeferred?: boolean },
): NewActor {
  const { id, spec } = identity
  const isDirect = options.isDeferred || ("inline" in spec && spec.inline)
  new ControlBlock(table, id).claim(isDirect ? "direct" : "starting", options.stallTimeoutMs)
  const channel = new Channel({ capacity: spec.bufferSize })
  try {
    return { descriptor: { ...identity, channel: channel.address }, prepared: prepareHandler(spec) }
  } catch (cause) {
    channel.dispose()
    const reason = `cannot open its file: ${describe(cause)}. Give it a path that can be written.`
    throw new HandlerError(spec.name, reason, { cause })
  }
}

export function cancelActor({ descriptor, prepared }: NewActor): void {
  Channel.at(descriptor.channel).dispose()
  releasePrepared(descriptor.spec, prepared)
}
