// What this thread does with each kind of message in transport/protocol.ts, and when another
// thread ends. A kind without a handler here is a compile error.
import { settleLostActors, storeForwardedOutcome } from "./actor/exit-state.ts"
import { killActor, openActor, startActor, watchActor } from "./actor/hosted-actors.ts"
import { applyMonitorRequest } from "./actor/monitor.ts"
import { recordOutcome } from "./actor/spawner.ts"
import { Thread } from "./actor/thread.ts"
import { receiveCommand, receiveTasks } from "./patterns/pool/worker/main.ts"
import { WorkerHandle } from "./patterns/pool/worker-handle.ts"
import { releaseAllOf, releaseCopies, retainCopy } from "./port/handles.ts"
import { wakeSendersTo } from "./port/outbox.ts"
import { Port } from "./port/port.ts"
import type { DispatchTable } from "./transport/link.ts"

export const dispatchTable: DispatchTable = {
  messages: {
    deliver: (message, id) => Port.mailboxAt(id)?.put(message),
    withdraw: (_, id) => Port.mailboxAt(id)?.withdraw(),
    // Decoding the port has opened its mailbox, which is all that this message is for.
    announce: () => {},
    retain: retainCopy,
    release: releaseCopies,
    open: openActor,
    start: startActor,
    kill: killActor,
    watch: watchActor,
    ended: recordOutcome,
    forwardOutcome: storeForwardedOutcome,
    monitor: applyMonitorRequest,
    holding: (isHolding, _, from) => Thread.at(from)?.setHolding("asked", isHolding),
    taken: (position, _, from) => Thread.at(from)?.onMessageTaken?.(position),
    tasks: receiveTasks,
    taskValue: (value, ticket, from) => WorkerHandle.at(from)?.onAnswer(ticket, value, true),
    taskError: (error, ticket, from) => WorkerHandle.at(from)?.onAnswer(ticket, error, false),
    poolCommand: receiveCommand,
    poolNotice: (notice, _, from) => WorkerHandle.at(from)?.onNotice(notice),
  },

  threadEnded(link, cleanly) {
    wakeSendersTo(link)
    // The recount comes first, since it must find a port that only the ended thread had.
    if (!cleanly) Port.recountAll()
    releaseAllOf(link)
    settleLostActors(link)
    Thread.at(link)?.finish()
  },
}
