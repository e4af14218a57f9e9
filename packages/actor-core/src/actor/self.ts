import type { Mailbox } from "../port/mailbox.ts"
import { runAs } from "../port/owner.ts"
import { Port } from "../port/port.ts"
import { Receiver } from "../port/receiver.ts"
import { type Selectable, type Selected, select } from "../port/select.ts"
import type { WaitOptions } from "../port/wait.ts"
import { callSite } from "../sharing/call-site.ts"
import { importFrom } from "../sharing/import-from.ts"
import type { Actor } from "./actor.ts"
import type { ActorContext } from "./actor-context.ts"
import { type Body, type SpawnArguments, spawnAt } from "./spawn.ts"

/**
 * What differs between the tasks that run in one pool thread.
 * @internal
 */
export interface Scope {
  readonly signal: AbortSignal
  /** The file that imports resolve from. Without one, it is the caller's. */
  readonly file: string | undefined
}

/**
 * An actor as it sees itself: the first argument of its body. Annotate that as `Self<Message>` to
 * give the mailbox a type, which the handle's `send` then checks.
 */
export class Self<Message = unknown> extends Receiver<Message> {
  readonly #context: ActorContext
  readonly #scope: Scope

  /** @internal */
  constructor(context: ActorContext, scope: Scope) {
    super()
    this.#context = context
    this.#scope = scope
  }

  /** This actor's handle. */
  get actor(): Actor<unknown, Message> {
    return this.#context.publicHandle as Actor<unknown, Message>
  }

  /** The main actor's handle. */
  get main(): Actor {
    return this.#context.main
  }

  /** Aborts when the actor is killed, or the pool task is given up. */
  get signal(): AbortSignal {
    return this.#scope.signal
  }

  /** Storage that is private to this actor. The tasks on one pool thread share theirs. */
  get locals(): Map<unknown, unknown> {
    return this.#context.locals.values
  }

  get size(): number {
    return this.actor.defaultPort.size
  }

  get closed(): boolean {
    return this.actor.defaultPort.closed
  }

  /**
   * The value of `key` in {@link locals}, made by `init` if there is none. `init` runs once, also
   * when it is asynchronous and others ask meanwhile. If it fails, nothing is stored.
   */
  storeIfAbsent<T>(key: unknown, init: () => T): T {
    return this.#context.locals.storeIfAbsent(key, init) as T
  }

  /** A new port that belongs to this actor. */
  port<T = unknown>(options?: { readonly capacity?: number | undefined }): Port<T> {
    return runAs(this.#context, () => new Port<T>(options))
  }

  /** `spawn`, for a body that cannot import it. */
  spawn<Args extends unknown[], Value, Inner = unknown>(
    body: Body<Args, Value, Inner>,
    ...[options]: SpawnArguments<Args>
  ): Actor<Awaited<Value>, Inner> {
    return spawnAt(callSite(Self.prototype.spawn), body, options) as Actor<Awaited<Value>, Inner>
  }

  /** `select`, for a body that cannot import it. `self` stands for the default port. */
  select<const Sources extends readonly Selectable[]>(
    sources: Sources,
    options?: WaitOptions,
  ): Promise<Selected<Sources[number]>> {
    return select(sources, options)
  }

  /** Imports a module as the file that the body was written in would. */
  import<Module = Record<string, unknown>>(specifier: string): Promise<Module> {
    const file = this.#scope.file ?? callSite(Self.prototype.import).file
    return importFrom(file)(specifier) as Promise<Module>
  }

  /** @internal */
  mailbox(): Mailbox<Message> {
    return this.#context.mailbox as Mailbox<Message>
  }
}
