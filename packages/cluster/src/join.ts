import type { CallOptions } from "./caller/call-options.ts"
import { stubFor } from "./caller/stub.ts"
import type { EntityStub } from "./caller/stub-type.ts"
import { defaultReport } from "./diagnostics.ts"
import type { EntityClass } from "./entity-type.ts"
import { startNode } from "./node.ts"
import { type ClusterOptions, checkOptions } from "./options.ts"
import type { NodeStatus } from "./status.ts"

/** This process's membership of a cluster. It keeps the process alive until it leaves. */
export interface ClusterNode extends AsyncDisposable {
  /** The advertised `host:port`. It is `"memory"` without a database, and `undefined` for a client. */
  readonly address: string | undefined
  /**
   * A stub of the entity of this class and id, on whichever node it is. Making a stub sends nothing
   * and never throws: a bad class, id or option rejects the stub's calls.
   *
   * @param id At most 255 bytes.
   */
  entity<Instance extends object>(
    Class: EntityClass<Instance>,
    id: string,
    options?: CallOptions,
  ): EntityStub<Instance>
  /**
   * The live nodes and their shares of the shards, sorted by address. Clients are not listed.
   * Rejects with `ClusterError` if the database cannot be reached.
   */
  status(): Promise<NodeStatus[]>
  /**
   * Finishes the running calls, for at most `callTimeout`, hands the entities over to other nodes,
   * and closes all connections. Later calls through this node reject with `StoppedError`.
   */
  leave(): Promise<void>
}

/**
 * Joins the cluster that `options.database` holds, or starts one in memory. It resolves once this
 * node has its share of the shards.
 *
 * Rejects with `ActorError` for a bad option or class, and with `ClusterError` if the database
 * cannot be used or the address cannot be listened on.
 */
export async function joinCluster(options: ClusterOptions): Promise<ClusterNode> {
  const { address, caller, status, leave } = await startNode(
    checkOptions(options),
    await defaultReport(),
  )
  return {
    address,
    entity: (Class, id, callOptions = {}) => stubFor(caller, Class, id, callOptions),
    status,
    leave,
    [Symbol.asyncDispose]: leave,
  }
}
