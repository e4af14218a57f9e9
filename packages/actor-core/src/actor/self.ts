import { invalidArgument, summarize } from "../errors.ts"
import type { Mailbox } from "../port/mailbox.ts"
import { type Owner, runAs } from "../port/owner.ts"
import { Port } from "../port/port.ts"
import { Receiver } from "../port/receiver.ts"
import { type Selectable, type Selected, select } from "../port/select.ts"
import type { WaitOptions } from "../port/wait.ts"
import { callSite } from "../sharing/call-site.ts"
import { importFrom } from "../sharing/import-from.ts"
import type { Actor, Body, Self } from "./actor.ts"
import type { Locals } from "./locals.ts"
import { spawnFrom } from "./spawn.ts"
import type { SpawnArguments } from "./spawn-options.ts"

/** What differs between the tasks that run in one pool thread. */
export interface Scope {
  readonly signal: AbortSignal
  /** The file that imports resolve from. Without one, they resolve from the calling file. */
  readonly file: string | undefined
}

/** What `self` needs from the `ActorContext` that it belongs to. */
interface Context extends Owner {
  readonly publicHandle: Actor
  readonly main: Actor
  readonly mailbox: Mailbox<unknown>
  readonly locals: Locals
  addExitHook(hook: () => unknown): () => void
}

/** The implementation of {@link Self}, where each member is described. */
export class ActorSelf<Message = unknown> extends Receiver<Message> implements Self<Message> {
  readonly #context: Context
  readonly #scope: Scope

  constructor(context: Context, scope: Scope) {
    super()
    this.#context = context
    this.#scope = scope
  }

  get actor(): Actor<unknown, Message> {
    return this.#context.publicHandle as Actor<unknown, Message>
  }

  get main(): Actor {
    return this.#context.main
  }

  get signal(): AbortSignal {
    return this.#scope.signal
  }

  get locals(): Map<unknown, unknown> {
    return this.#context.locals.values
  }

  get size(): number {
    return this.actor.defaultPort.size
  }

  get closed(): boolean {
    return this.actor.defaultPort.closed
  }

  storeIfAbsent<T>(key: unknown, init: () => T): T {
    return this.#context.locals.storeIfAbsent(key, init) as T
  }

  onExit(cleanUp: () => unknown): () => void {
    if (typeof cleanUp === "function") return this.#context.addExitHook(cleanUp)
    throw invalidArgument(`onExit needs a function, not ${summarize(cleanUp)}.`)
  }

  port<T = unknown>(options?: { readonly capacity?: number | undefined }): Port<T> {
    return runAs(this.#context, () => new Port<T>(options))
  }

  spawn<Args extends unknown[], Value, Inner = unknown>(
    body: Body<Args, Value, Inner>,
    ...[options]: SpawnArguments<Args>
  ): Actor<Awaited<Value>, Inner> {
    return spawnFrom(ActorSelf.prototype.spawn, body, options) as Actor<Awaited<Value>, Inner>
  }

  select<const Sources extends readonly Selectable[]>(
    sources: Sources,
    options?: WaitOptions,
  ): Promise<Selected<Sources[number]>> {
    return select(sources, options)
  }

  import<Module = Record<string, unknown>>(specifier: string): Promise<Module> {
    const file = this.#scope.file ?? callSite(ActorSelf.prototype.import).file
    return importFrom(file)(specifier) as Promise<Module>
  }

  mailbox(): Mailbox<Message> {
    return this.#context.mailbox as Mailbox<Message>
  }
}
