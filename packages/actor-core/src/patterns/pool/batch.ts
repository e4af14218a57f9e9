// Puts tasks into messages, several in each, since a tiny task costs less than a message and the
// wake-up that follows it.
import { sharedNameOf } from "../../sharing/shared-modules.ts"
import type { Link, PostOptions } from "../../transport/link.ts"
import type { TaskBatch } from "./protocol.ts"
import type { Task } from "./task.ts"

/** A batch ends at this size, so that the thread can start on it while the next is being made. */
const BATCH_BYTES = 32 * 1024

const OPTIONS: PostOptions = { root: "" }

/** Sends tasks that have their tickets. One that cannot be sent is rejected. */
export function sendInBatches(link: Link, tasks: readonly Task[]): void {
  for (let start = 0, end = 0; start < tasks.length; start = end) {
    end = endOfBatch(tasks, start)
    const members = tasks.slice(start, end)
    try {
      link.post("tasks", (members[0] as Task).ticket, batchOf(members), OPTIONS)
    } catch (cannotCross) {
      for (const task of members) task.cancel(cannotCross)
    }
  }
}

const arityOf = ({ args }: Task): number | undefined =>
  Array.isArray(args) ? args.length : undefined

/** Only tasks with plain arguments share a message, so that none can fail because of another. */
function endOfBatch(tasks: readonly Task[], start: number): number {
  const first = tasks[start] as Task
  const arity = arityOf(first)
  let end = start + 1
  for (let bytes = first.byteLength; first.isPlain && end < tasks.length; end++) {
    const next = tasks[end] as Task
    bytes += next.byteLength
    const isAlike =
      next.body === first.body && next.moveResult === first.moveResult && arityOf(next) === arity
    const isConsecutive = next.ticket === first.ticket + end - start
    if (!isAlike || !isConsecutive || !next.isPlain || bytes > BATCH_BYTES) break
  }
  return end
}

function batchOf(tasks: readonly Task[]): TaskBatch {
  const first = tasks[0] as Task
  const { body, moveResult } = first
  const areArgumentsHeld = first.moved === "held"
  const arity = arityOf(first)
  const args: unknown[] = []
  let hasContext = false
  for (const task of tasks) {
    if (arity === undefined) args.push(areArgumentsHeld ? [] : task.args)
    else for (let at = 0; at < arity; at++) args.push((task.args as readonly unknown[])[at])
    hasContext ||= task.context !== undefined
  }
  const contexts = hasContext ? tasks.map((task) => task.context) : []
  return {
    body: sharedNameOf(body) ?? body,
    moveResult,
    areArgumentsHeld,
    count: tasks.length,
    arity,
    args,
    contexts,
  }
}
