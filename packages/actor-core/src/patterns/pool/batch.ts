// Tasks for one thread that go in one message. Sent one by one, tiny tasks would each cost a message
// and, since the thread keeps running dry, a wake-up.
import type { RunOrder } from "./protocol.ts"
import type { Task } from "./task.ts"

export class Batch {
  readonly order: RunOrder
  readonly #takesMore: boolean

  constructor(ticket: number, task: Task) {
    this.order = { is: "run", body: task.body, calls: [ticket, task.args.length, ...task.args] }
    this.#takesMore = task.isSimple
  }

  /** Only simple tasks with one body share a message, so none can fail because of another. */
  tryAdd(ticket: number, { isSimple, body, args }: Task): boolean {
    if (!this.#takesMore || !isSimple || body !== this.order.body) return false
    this.order.calls.push(ticket, args.length, ...args)
    return true
  }
}

export function forEachCall(
  { calls }: RunOrder,
  visit: (ticket: number, args: unknown[]) => void,
): void {
  for (let at = 0, end = 0; at < calls.length; at = end) {
    end = at + 2 + (calls[at + 1] as number)
    visit(calls[at] as number, calls.slice(at + 2, end))
  }
}
