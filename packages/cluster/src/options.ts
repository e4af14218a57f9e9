import { type EntityClass, type EntityType, entityTypeOf } from "./entity-type.ts"
import { invalidArgument, summarize } from "./errors.ts"
import { checkDuration, checkOptionNames } from "./limits.ts"

/** The options of `joinCluster`. */
export interface ClusterOptions {
  /** The classes that this node hosts. Give every node the same ones. A client needs none. */
  readonly entities?: readonly EntityClass[] | undefined
  /** A PostgreSQL URL. Without one, the cluster is this node alone, and nothing survives it. */
  readonly database?: string | undefined
  /**
   * The `host:port` on which other nodes reach this one. Port 0 is any free port. `false` makes a
   * client, which hosts nothing. Default: `"127.0.0.1:0"`.
   */
  readonly listen?: string | false | undefined
  /**
   * The `host:port` that other nodes use, where it differs from `listen`. Without a port, it has
   * the one that this node listens on. Required if `listen` is a wildcard such as `0.0.0.0`.
   */
  readonly advertise?: string | undefined
  /** Milliseconds after which an unused entity leaves memory. Default: 60,000. */
  readonly idleTimeout?: number | undefined
  /** Milliseconds after which a call rejects with `TimeoutError`. Default: 30,000. */
  readonly callTimeout?: number | undefined
}

export interface Endpoint {
  readonly host: string
  readonly port: number
}

/** The options, checked and with their defaults. */
export interface Settings {
  readonly types: ReadonlyMap<string, EntityType>
  readonly database: URL | undefined
  /** `undefined` for a client. A port of 0 in `advertise` stands for the one that is bound. */
  readonly server: { readonly listen: Endpoint; readonly advertise: Endpoint } | undefined
  readonly idleTimeout: number
  readonly callTimeout: number
}

const NAMES = ["entities", "database", "listen", "advertise", "idleTimeout", "callTimeout"]

export function checkOptions(options: ClusterOptions): Settings {
  checkOptionNames("joinCluster()", options, NAMES)
  const { entities = [], database, listen = "127.0.0.1:0", advertise } = options
  const types = checkEntities(entities)
  if (listen === false && database === undefined) {
    throw invalidArgument("A client (listen: false) finds the nodes in a database. Give database.")
  }
  if (listen === false && advertise !== undefined) {
    throw invalidArgument("A client (listen: false) has no address to advertise. Leave it out.")
  }
  if (listen !== false && types.size === 0) {
    throw invalidArgument(
      "entities must list the classes that this node hosts. To host none, pass listen: false.",
    )
  }
  return {
    types,
    database: database === undefined ? undefined : checkDatabase(database),
    server: listen === false ? undefined : checkServer(listen, advertise),
    idleTimeout: checkDuration("idleTimeout", options.idleTimeout ?? 60_000),
    callTimeout: checkDuration("callTimeout", options.callTimeout ?? 30_000),
  }
}

function checkEntities(entities: readonly EntityClass[]): Map<string, EntityType> {
  if (!Array.isArray(entities)) {
    throw invalidArgument(`entities must be an array of classes, not ${summarize(entities)}.`)
  }
  const types = new Map<string, EntityType>()
  for (const type of new Set(entities.map(entityTypeOf))) {
    if (types.has(type.name)) {
      throw invalidArgument(
        `Two classes in entities have the name "${type.name}". Give each its own static entityName.`,
      )
    }
    types.set(type.name, type)
  }
  return types
}

function checkDatabase(database: unknown): URL {
  const isUrl = typeof database === "string" && /^postgres(ql)?:\/\//.test(database)
  const url = isUrl && URL.canParse(database) ? new URL(database) : undefined
  // An "@" after the host means that a "/", "?" or "#" cut the password short. Part of the password
  // would then be taken for the host or the database, and be shown in errors.
  if (url && (url.username !== "" || !`${url.pathname}${url.search}${url.hash}`.includes("@"))) {
    return url
  }
  throw invalidArgument(
    "database must be a URL such as postgres://user:password@host:5432/name, with any special characters in the password percent-encoded. The value is not shown, since it may hold a password.",
  )
}

function checkServer(listenText: unknown, advertiseText: unknown): Settings["server"] {
  const listen = parseEndpoint("listen", listenText)
  const advertise =
    advertiseText === undefined ? listen : parseEndpoint("advertise", advertiseText, 0)
  if (/^[0.:]+$/.test(advertise.host)) {
    throw invalidArgument(
      `Other nodes cannot connect to the wildcard ${advertise.host}. Set advertise to this machine's own name or address.`,
    )
  }
  return { listen, advertise }
}

function parseEndpoint(name: string, text: unknown, defaultPort?: number): Endpoint {
  const form = /^(?:\[([\w:.%]+)\]|([\w.-]+))(?::(\d+))?$/
  const [, ipv6, host = ipv6, digits] = (typeof text === "string" && form.exec(text)) || []
  const port = Number(digits ?? defaultPort)
  if (host !== undefined && port <= 65_535) return { host, port }
  throw invalidArgument(
    `${name} must be "host:port", such as "10.0.0.5:7400" or "[::1]:7400", not ${summarize(text)}.`,
  )
}

export function formatEndpoint({ host, port }: Endpoint): string {
  return host.includes(":") ? `[${host}]:${port}` : `${host}:${port}`
}
