import type { Logger } from "./logger.ts"
import { loggerFor } from "./registry.ts"

/** The name under which a class without one logs. */
const ANONYMOUS = "anonymous"

/** The registry frees a logger that nobody holds, so each class holds its own. */
const classLoggers = new WeakMap<object, Logger>()

/** The logger of a class, named after it or else after its nearest ancestor that has a name. */
function loggerOfClass(type: unknown): Logger {
  if (typeof type !== "function") return loggerFor(ANONYMOUS)
  const name = nameOfClass(type)
  const known = classLoggers.get(type)
  if (known?.name === name) return known
  const logger = loggerFor(name)
  classLoggers.set(type, logger)
  return logger
}

function nameOfClass(type: unknown): string {
  for (let at = type; typeof at === "function"; at = Object.getPrototypeOf(at)) {
    if (typeof at.name === "string" && at.name !== "") return at.name
  }
  return ANONYMOUS
}

/**
 * A base class that gives a static and an instance `logger`, named after the actual class.
 *
 * ```ts
 * class Billing extends Loggable {
 *   charge() {
 *     this.logger.info("Charging") // I -- Billing: Charging
 *   }
 * }
 * ```
 */
export class Loggable {
  /** The logger named after the class that it is read from. */
  static get logger(): Logger {
    return loggerOfClass(this)
  }

  /** The logger named after this object's class. */
  get logger(): Logger {
    return loggerOfClass(this.constructor)
  }
}

/** Whatever has a `logger`. */
export interface HasLogger {
  readonly logger: Logger
}

/**
 * `Loggable` as a mixin, for a class that already has a base: `class Feed extends withLogger(Base)`.
 *
 * @throws TypeError if `Base` is not a class.
 */
export function withLogger<Base extends abstract new (...args: never) => object>(
  Base: Base,
): WithLogger<Base> {
  if (typeof Base !== "function") {
    throw new TypeError("withLogger needs a class, as in class Feed extends withLogger(Base) {}.")
  }
  const Mixed = class extends (Base as unknown as new () => object) {}
  // Without a name of its own, it logs under its subclass's or its base's.
  Object.defineProperty(Mixed, "name", { value: "" })
  for (const [from, to] of [
    [Loggable, Mixed],
    [Loggable.prototype, Mixed.prototype],
  ]) {
    Object.defineProperty(to, "logger", Object.getOwnPropertyDescriptor(from, "logger") ?? {})
  }
  return Mixed as unknown as WithLogger<Base>
}

/** The class that `withLogger` returns: the base's statics, arguments and members, and a logger. */
export type WithLogger<Base extends abstract new (...args: never) => object> = HasLogger &
  Omit<Base, "prototype"> &
  (new (
    ...args: ConstructorParameters<Base>
  ) => InstanceType<Base> & HasLogger)
