import { hasReached, WideWord, Word } from "./atomic.ts"

/** One handler's counts, over all threads, since its IO actor started. */
export interface HandlerStats {
  /** Records handed to the destination. */
  readonly written: number
  /** Records lost to a full buffer, or to a destination that failed or refused them. */
  readonly dropped: number
  /** Bytes of records that wait for the IO actor. */
  readonly queuedBytes: number
  /** How often a custom handler was started again after a crash. */
  readonly restarts: number
  /** The message of the latest failure. It stays after the destination has recovered. */
  readonly lastError: string | undefined
}

/** Who reads an IO actor's channel. Once the actor does, it does for good. */
export const Reader = { nobody: 0, actor: 1, standIn: 2 } as const

export const SLOT_BYTES = 1024
const WIDE_WORDS_AT = 128
const ERROR_TEXT_AT = 192

/**
 * All that an IO actor and the threads that use it tell each other besides records. It is one slot
 * of shared memory, so none of it needs a message or an event loop, and it outlives a crash.
 */
export class ControlBlock {
  /** The latest flush ticket that some thread has drawn. */
  readonly requested: Word
  /** The latest ticket for which every earlier record was handed over. */
  readonly completed: Word
  /** The latest ticket that a failed attempt has answered. */
  readonly refused: Word
  /** Rises after `completed`, `refused` or `finished` changes. Waiters sleep on it. */
  readonly news: Word

  /** Rises whenever the destination takes bytes. */
  readonly progress: Word
  /** Rises whenever the actor shows that it lives, also while its destination has no room. */
  readonly pulse: Word
  /** Milliseconds without progress after which a waiter gives up. */
  readonly patience: Word
  /** 1 from when a waiter gave up until the next progress. */
  readonly stalled: Word
  /** Failed attempts in a row. While there are any, writers drop instead of waiting for room. */
  readonly failures: Word
  /** Rises when the actor gives up on records that it had accepted. */
  readonly abandoned: Word
  /** 1 while the actor holds records that it has not released. */
  readonly busy: Word
  /** Records that were sent in pieces and are not done with, to tell if a crash has lost one. */
  readonly inPieces: Word
  /** 1 tells the actor to drop what it has and end. A custom handler's host sleeps on it. */
  readonly dismissed: Word
  /** 1 tells the actor to open its file again. */
  readonly reopen: Word
  /** Rises when it could not. That is no reason to refuse a flush. */
  readonly failedReopens: Word

  /** Whether the actor reads the channel yet, or the exiting main thread does in its place. */
  readonly reader: Word
  readonly starts: Word
  readonly restarts: Word
  /** 1 while users' code runs. A start that finds it so follows a crash that left no trace. */
  readonly running: Word
  /** When a failure was last printed, in seconds since 1970. */
  readonly reportedAt: WideWord

  readonly written: WideWord
  readonly dropped: WideWord
  /** How many of the dropped records the destination has been told of, less those inherited. */
  readonly announced: WideWord
  /** How many of those are in a record that is still being written. */
  readonly announcing: WideWord
  /** How often in a row the actor has crashed on such a record. */
  readonly announcementCrashes: Word

  /** The channel on which some thread waits for the destination's contents, or 0. */
  readonly replyTo: WideWord
  /** The channel on which the actor is to hand over to one that takes its place, or 0. */
  readonly heir: WideWord
  /** 1 once that other actor has been started. */
  readonly adopted: Word

  readonly #id: number
  readonly #tenant: Word
  readonly #finished: Word
  readonly #errorLength: Word
  readonly #slot: Buffer

  /** The status of the IO actor numbered `id`. Numbers take the slots of `memory` in rotation. */
  constructor(memory: SharedArrayBuffer, id: number) {
    const base = (id * SLOT_BYTES) % memory.byteLength
    let words = 0
    let wideWords = 0
    const word = () => new Word(memory, base + 4 * words++)
    const wideWord = () => new WideWord(memory, base + WIDE_WORDS_AT + 8 * wideWords++)

    this.#id = id
    this.#slot = Buffer.from(memory, base, SLOT_BYTES)
    this.#tenant = word()
    this.#finished = word()
    this.#errorLength = word()
    this.requested = word()
    this.completed = word()
    this.refused = word()
    this.news = word()
    this.progress = word()
    this.pulse = word()
    this.patience = word()
    this.stalled = word()
    this.failures = word()
    this.abandoned = word()
    this.busy = word()
    this.inPieces = word()
    this.dismissed = word()
    this.reopen = word()
    this.failedReopens = word()
    this.adopted = word()
    this.reader = word()
    this.starts = word()
    this.restarts = word()
    this.running = word()
    this.reportedAt = wideWord()
    this.written = wideWord()
    this.dropped = wideWord()
    this.announced = wideWord()
    this.announcing = wideWord()
    this.announcementCrashes = word()
    this.replyTo = wideWord()
    this.heir = wideWord()
  }

  /** Clears the slot for this actor, before any other thread knows its number. */
  claim(patience: number): void {
    this.#slot.fill(0)
    this.setPatience(patience)
    this.#tenant.set(this.#id)
  }

  setPatience(milliseconds: number): void {
    this.patience.set(Math.min(milliseconds, 2 ** 31 - 1))
  }

  /** Whether the actor has done all that it ever will. It has if its slot went to another. */
  get finished(): boolean {
    return this.#finished.get() === 1 || this.isReused
  }

  /** Whether the slot's words now belong to a later actor. */
  get isReused(): boolean {
    return this.#tenant.get() !== this.#id
  }

  finish(): void {
    this.answer(this.#finished, 1)
    this.dismissed.notify()
  }

  /** Answers a ticket, and every earlier one, with success. */
  complete(ticket: number): void {
    // Tickets wrap around, so a refusal that was left far behind would come to look like a new one.
    const longAgo = (ticket - 2 ** 30) | 0
    if (!hasReached(this.refused.get(), longAgo)) this.refused.set(longAgo)
    this.stalled.set(0)
    this.answer(this.completed, ticket)
  }

  /** Stores an outcome, then wakes the waiters, who read `news` before they look at outcomes. */
  answer(outcome: Word, value: number): void {
    outcome.set(value)
    this.news.add()
    this.news.notify()
  }

  get lastError(): string | undefined {
    const length = this.#errorLength.get()
    if (length === 0) return undefined
    return this.#slot.toString("utf8", ERROR_TEXT_AT, ERROR_TEXT_AT + length)
  }

  /** The length publishes the text. A reader that meets a change gets mixed words, no worse. */
  set lastError(message: string) {
    this.#errorLength.set(this.#slot.write(message, ERROR_TEXT_AT))
  }
}
