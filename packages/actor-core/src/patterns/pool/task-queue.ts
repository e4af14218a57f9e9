import { Queue } from "../../transport/queue.ts"
import type { Task, TaskHolder } from "./task.ts"

const comesBefore = (a: Task, b: Task): boolean =>
  a.priority === b.priority ? a.sequence < b.sequence : a.priority > b.priority

/** The tasks that wait for a thread: the highest priority first, and then in the order of calls. */
export class TaskQueue implements TaskHolder {
  /** New tasks of the default priority, which are in order as they come. */
  #inOrder = new Queue<Task>()
  /** All other tasks, as a binary heap. */
  #heap: Task[] = []
  #lastSequence = 0
  /** How many entries are tasks that were given up. They are skipped, and removed in bulk. */
  #withdrawn = 0

  add(task: Task): void {
    task.sequence = ++this.#lastSequence
    task.holder = this
    if (task.priority === 0) this.#inOrder.push(task)
    else this.#pushOnHeap(task)
  }

  /** Gives a task that was taken back from a thread its old place. */
  putBack(task: Task): void {
    task.holder = this
    this.#pushOnHeap(task)
  }

  /** The task that is to start next. */
  peek(): Task | undefined {
    for (;;) {
      const task = this.#isHeapFirst() ? this.#heap[0] : this.#inOrder.at(0)
      if (!task?.isSettled) return task
      this.remove()
      this.#withdrawn--
    }
  }

  /** Removes the task that {@link peek} has just given. */
  remove(): void {
    if (this.#isHeapFirst()) this.#popFromHeap()
    else this.#inOrder.remove()
  }

  withdraw(): void {
    if (2 * ++this.#withdrawn <= this.#inOrder.length + this.#heap.length) return
    const isWanted = (task: Task): boolean => !task.isSettled
    const inOrder = this.#inOrder.toArray().filter(isWanted)
    const others = this.#heap.filter(isWanted)
    this.#inOrder = new Queue()
    this.#heap = []
    this.#withdrawn = 0
    for (const task of inOrder) this.#inOrder.push(task)
    for (const task of others) this.#pushOnHeap(task)
  }

  #isHeapFirst(): boolean {
    if (this.#heap.length === 0) return false
    const other = this.#inOrder.at(0)
    return !other || comesBefore(this.#heap[0] as Task, other)
  }

  #pushOnHeap(task: Task): void {
    const heap = this.#heap
    let at = heap.length
    for (let parent = (at - 1) >> 1; at > 0; at = parent, parent = (at - 1) >> 1) {
      if (!comesBefore(task, heap[parent] as Task)) break
      heap[at] = heap[parent] as Task
    }
    heap[at] = task
  }

  #popFromHeap(): void {
    const heap = this.#heap
    const task = heap.pop() as Task
    if (heap.length === 0) return
    let at = 0
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      const sibling = heap[child + 1]
      if (sibling && comesBefore(sibling, heap[child] as Task)) child++
      if (!comesBefore(heap[child] as Task, task)) break
      heap[at] = heap[child] as Task
    }
    heap[at] = task
  }
}
