import { Queue } from "../../transport/queue.ts"

/** Gives a promise, which never rejects, only if it has not finished by the time it returns. */
export type Work = () => Promise<void> | void

/** Starts work in the order it was added, with at most `concurrency` unfinished at once. */
export class Lane {
  readonly #waiting = new Queue<Work>()
  #room: number

  constructor(concurrency: number) {
    this.#room = concurrency
  }

  add(work: Work): void {
    this.#waiting.push(work)
    this.#advance()
  }

  #advance(): void {
    while (this.#room > 0 && this.#waiting.length > 0) {
      this.#room--
      const unfinished = this.#waiting.remove()()
      if (unfinished) void unfinished.then(this.#onFinish)
      else this.#room++
    }
  }

  readonly #onFinish = (): void => {
    this.#room++
    this.#advance()
  }
}
