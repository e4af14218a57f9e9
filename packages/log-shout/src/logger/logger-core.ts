import { inheritedFields } from "../record/ambient.ts"
import { type Bindings, bindingsFrom, bindWith, noBindings } from "../record/bindings.ts"
import { MAX_NESTING } from "../record/encoder-stack.ts"
import { requireThreshold, severityOf, type Threshold } from "../record/levels.ts"
import { TOO_NESTED } from "../record/marks.ts"
import { defaultPolicy } from "../record/policy.ts"
import { encodeRecord, type Origin } from "../record/record-encoder.ts"
import { noRules, type RedactRule, redactionOf } from "../record/redaction.ts"
import { isPlainFields, readCall } from "./call.ts"
import {
  type ChildOptions,
  carryRule,
  checkPinoOptions,
  readPrefix,
  readRedact,
} from "./child-options.ts"
import type { LoggerState, Route } from "./route.ts"
import { carrySerializers, mergeSerializers } from "./serializers.ts"

/** Counts assignments to any logger's `level`, which is how its children learn of one. */
let levelChanges = 0

/** How many log calls are under way in this thread: more than one if a getter logs. */
let nesting = 0

/** What a child shares with its parent unless its options say otherwise. */
interface Settings extends Origin {
  /** The `redact` options of this logger and its ancestors. */
  readonly rules: readonly RedactRule[]
  readonly msgPrefix: string
}

/** The state of a `Logger`, and the path from one of its calls to the encoder. */
export class LoggerCore {
  readonly route: Route
  /** Called when the level or the fields are changed, so that the registry keeps the logger. */
  onChange: (() => void) | undefined
  readonly #parent: LoggerCore | undefined
  #settings: Settings
  #bindings: Bindings
  #ownLevel: Threshold | undefined
  /** The route's revision when the level of a root logger was assigned. */
  #assignedAt: number | undefined

  /** The level is worked out from the members above. It holds while `#stamp()` equals `#seen`. */
  #revision: Int32Array
  #seen = -1
  #level: Threshold = "off"
  #threshold = 0

  private constructor(route: Route, settings: Settings, bindings: Bindings, parent?: LoggerCore) {
    this.route = route
    this.#parent = parent
    this.#settings = settings
    this.#bindings = bindings
    this.#revision = route.revision
  }

  static from(route: Route, state: LoggerState): LoggerCore {
    const { name, rules = noRules, msgPrefix = "" } = state
    const settings = {
      name,
      policy: defaultPolicy,
      redaction: redactionOf(defaultPolicy.redact, rules),
      serializers: mergeSerializers(undefined, state.serializers),
      rules,
      msgPrefix,
    }
    const bindings = state.bindings === undefined ? noBindings : bindingsFrom(state.bindings)
    const core = new LoggerCore(route, settings, bindings)
    core.#ownLevel = state.level
    return core
  }

  /** What `from` needs to make this logger again in another thread. */
  toState(): LoggerState {
    const { bytes } = this.bindings
    const { name, serializers, rules, msgPrefix } = this.#settings
    return {
      name,
      level: this.#chosenLevel(),
      // The bytes may be a view of a pool, whose other contents must not go along.
      bindings: bytes.length === 0 ? undefined : new Uint8Array(bytes),
      serializers: carrySerializers(serializers),
      rules: rules.map(carryRule),
      msgPrefix,
    }
  }

  get name(): string {
    return this.#settings.name
  }

  get level(): Threshold {
    this.#update()
    return this.#level
  }

  set level(level: Threshold) {
    this.#ownLevel = level
    if (this.#parent === undefined) this.#assignedAt = this.route.revision[0]
    levelChanges++
    this.onChange?.()
  }

  get bindings(): Bindings {
    this.#update()
    return this.#bindings
  }

  addBindings(fields: object): void {
    this.#bindings = bindWith(this.bindings, fields, this.#settings)
    this.onChange?.()
  }

  child(fields: object, options: ChildOptions | undefined): LoggerCore {
    let inherited = this.bindings
    let settings = this.#settings
    // Fastify passes an empty string for a route that has no level of its own.
    const level = options?.level ? requireThreshold(options.level) : undefined
    if (options) {
      settings = withOptions(settings, options)
      const added = settings.rules.length > this.#settings.rules.length
      if (added) inherited = inherited.redacted(settings.policy, settings.rules.slice(-1))
    }
    const child = new LoggerCore(this.route, settings, bindWith(inherited, fields, settings), this)
    // A server makes a child for each request, so it starts from what its parent has worked out.
    child.#revision = this.#revision
    child.#seen = this.#seen
    child.#ownLevel = level
    child.#level = level ?? this.#level
    child.#threshold = level === undefined ? this.#threshold : severityOf(level)
    return child
  }

  /** Whether a call of this severity makes a record. This is all that a disabled call runs. */
  passes(severity: number): boolean {
    this.#update()
    return severity >= this.#threshold
  }

  /** The three commonest forms go straight to the encoder. `readCall` would give the same. */
  write(severity: number, ...args: readonly unknown[]): void {
    const first = args[0]
    const settings = this.#settings
    try {
      let message: string
      let fields: object | undefined
      if (++nesting > MAX_NESTING) {
        message = `${args.find(isString) ?? ""}${TOO_NESTED}`
      } else if (args.length === 1 && isString(first)) {
        message = first
      } else if (args.length === 2 && isLiteralMessage(first) && isPlainFields(args[1])) {
        message = first
        fields = args[1]
      } else if (args.length === 2 && isString(args[1]) && isPlainFields(first)) {
        message = args[1]
        fields = first
      } else {
        ;({ message, fields } = readCall(args, settings))
      }
      if (settings.msgPrefix !== "" && message !== "") message = settings.msgPrefix + message
      const inherited = inheritedFields(this.#bindings, settings.policy, settings.rules)
      encodeRecord(this.route, settings, inherited, severity, message, fields)
    } catch {
      // Values cannot throw this far, and the route counts what it drops. That leaves a stack or a
      // heap that has run out, where any report would fail as well.
    }
    nesting--
  }

  #stamp(): number {
    return ((this.#revision[0] as number) + levelChanges) | 0
  }

  #update(): void {
    if (this.#stamp() !== this.#seen) this.#refresh()
  }

  #refresh(): void {
    this.#revision = this.route.revision
    // Taken before the settings, so that a change between the two is noticed by the next call.
    this.#seen = this.#stamp()
    const { threshold, policy } = this.route.settings()
    this.#level = this.#chosenLevel() ?? threshold
    this.#threshold = severityOf(this.#level)
    if (policy === this.#settings.policy) return
    const redaction = redactionOf(policy.redact, this.#settings.rules)
    this.#settings = { ...this.#settings, policy, redaction }
    this.#bindings = this.#bindings.redacted(policy)
  }

  /** The level given in code to this logger or its nearest ancestor, if one still holds. */
  #chosenLevel(): Threshold | undefined {
    const revision = this.route.revision[0]
    for (let core = this as LoggerCore | undefined; core; core = core.#parent) {
      const holds = core.#assignedAt === undefined || core.#assignedAt === revision
      if (core.#ownLevel !== undefined && holds) return core.#ownLevel
    }
    return undefined
  }
}

function withOptions(parent: Settings, options: ChildOptions): Settings {
  checkPinoOptions(options)
  if (!options.serializers && !options.redact && !options.msgPrefix) return parent
  const { name, policy } = parent
  const rules = options.redact ? [...parent.rules, readRedact(options.redact)] : parent.rules
  return {
    name,
    policy,
    redaction: options.redact ? redactionOf(policy.redact, rules) : parent.redaction,
    serializers: mergeSerializers(parent.serializers, options.serializers),
    rules,
    msgPrefix: parent.msgPrefix + readPrefix(options.msgPrefix ?? ""),
  }
}

function isString(value: unknown): value is string {
  return typeof value === "string"
}

function isLiteralMessage(value: unknown): value is string {
  return isString(value) && !value.includes("%")
}
