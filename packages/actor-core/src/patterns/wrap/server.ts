import { Actor } from "../../actor/actor.ts"
import { runInContext } from "../../context.ts"
import { defer, runDetached } from "../../platform.ts"
import { currentOwner, runAs } from "../../port/owner.ts"
import type { Port } from "../../port/port.ts"
import type { Undeliverable } from "../../transport/codec/decoder.ts"
import { Activity } from "./activity.ts"
import { advance, Phase } from "./address.ts"
import { ClientSession } from "./client-session.ts"
import { type Job, JobQueue } from "./deadlock.ts"
import { Invoker, type Target } from "./invoker.ts"
import {
  type ClientMessage,
  fromClient,
  type JobRequest,
  listenTo,
  NO_PARENT,
  type ProbeRequest,
} from "./protocol.ts"

/** What the server keeps for one calling actor. */
interface Client {
  readonly session: ClientSession
  readonly invoker: Invoker
  /** The unfinished jobs, by the id of their request. */
  readonly jobs: Map<number, Job>
  stopWatching?: () => void
}

/** Queues the requests of all clients for the object, and ends when a stop has let them finish. */
export class Server {
  /** Called once the wrapper has stopped, or was halted and has nothing left running. */
  onFinish: (() => void) | undefined
  readonly #target: Target
  readonly #concurrency: number
  readonly #owner = currentOwner()
  readonly #queue: JobQueue
  readonly #clients = new Map<number, Client>()
  #unfinishedJobs = 0
  #state: "serving" | "stopping" | "halted" | "finished" = "serving"

  constructor(object: object, { stub, address }: Omit<Target, "object">, concurrency: number) {
    this.#target = { object: object as Target["object"], stub, address }
    this.#concurrency = concurrency
    this.#queue = this.#createQueue("")
    listenTo(address.requests, fromClient, (message, loss) => {
      this.#onMessage(message, loss)
      this.#finishIfDone()
    })
  }

  /** Starts no more jobs, because the actor is being killed. */
  halt(): void {
    if (this.#state !== "finished") this.#state = "halted"
    this.#finishIfDone()
  }

  #onMessage(message: ClientMessage, loss: Undeliverable | undefined): void {
    if (message.kind === "stop") {
      if (this.#state === "serving") this.#state = "stopping"
      return
    }
    const { clientId } = message
    if (message.kind === "connect") return this.#connect(clientId, message.replies, message.actor)
    const client = this.#clients.get(clientId) ?? this.#createClient(clientId)
    switch (message.kind) {
      case "value":
      case "failure":
        if (loss) return client.session.onResponse(message.id, true, loss.error)
        return client.session.onResponse(message.id, message.kind === "failure", message.value)
      case "probe":
        return void this.#answerProbe(client, message)
      default:
        return loss ? client.session.fail(message.id, loss.error) : this.#accept(client, message)
    }
  }

  #createQueue(name: string): JobQueue {
    const findJob = (clientId: number, id: number) => this.#clients.get(clientId)?.jobs.get(id)
    return new JobQueue(`${this.#target.address.cell.id} ${name}`, this.#concurrency, findJob)
  }

  #createClient(clientId: number, replies?: Port): Client {
    const session = new ClientSession(replies)
    const createQueue = (callId: number) => this.#createQueue(`${clientId} ${callId}`)
    return { session, invoker: new Invoker(this.#target, session, createQueue), jobs: new Map() }
  }

  #connect(clientId: number, replies: Port, actor: Actor): void {
    const client = this.#createClient(clientId, replies)
    if (this.#state === "finished") return this.#disconnect(client)
    this.#clients.set(clientId, client)
    if (actor === Actor.current) return
    client.stopWatching = actor.exitState.onEnd(() => {
      defer(() => runAs(this.#owner, () => this.#onClientEnd(clientId, client)))
    })
  }

  /** Nobody will run this client's callbacks or finish its streams, so they are ended here. */
  #onClientEnd(clientId: number, client: Client): void {
    this.#clients.delete(clientId)
    client.session.close()
    for (const streamId of client.invoker.openStreams.keys()) {
      const header = { clientId, id: -streamId, parentId: NO_PARENT, context: undefined }
      this.#accept(client, { ...header, kind: "step", streamId, step: "return", value: undefined })
    }
  }

  #accept(client: Client, request: JobRequest): void {
    const { clientId, id, parentId } = request
    const queue = (parentId !== NO_PARENT && client.invoker.queueOf(parentId)) || this.#queue
    const activity = new Activity()
    const finish = (): void => {
      client.jobs.delete(id)
      this.#unfinishedJobs--
      this.#finishIfDone()
    }
    const job = {
      clientId,
      id,
      queue,
      activity,
      isQueued: true,
      describe: () => `${this.#target.address.label}.${client.invoker.nameOf(request)}`,
      start: (): Promise<void> | void => {
        const isWanted = job.isQueued && this.#state !== "halted"
        job.isQueued = false
        const running = isWanted ? this.#run(client.invoker, request, activity) : undefined
        return running ? running.then(finish) : finish()
      },
      cancel(failure: Error): void {
        job.isQueued = false
        client.session.fail(id, failure)
      },
    }
    client.jobs.set(id, job)
    this.#unfinishedJobs++
    queue.add(job)
  }

  #run(invoker: Invoker, request: JobRequest, activity: Activity): Promise<void> | void {
    const run = () => runInContext(request.context, () => invoker.run(request, activity))
    if (!this.#target.address.isLocal) return run()
    // A local wrapper's jobs must not start in one another's async context.
    return runDetached(() => runAs(this.#owner, run))
  }

  async #answerProbe(client: Client, { id, targetId, probe }: ProbeRequest): Promise<void> {
    const job = client.jobs.get(targetId)
    client.session.send({ kind: "value", id, value: await job?.queue.probe(job, probe) })
  }

  #finishIfDone(): void {
    if (this.#state === "serving" || this.#state === "finished" || this.#unfinishedJobs > 0) return
    for (const { invoker } of this.#clients.values()) if (invoker.openStreams.size > 0) return
    const { address } = this.#target
    if (this.#state === "stopping") {
      // A call that another thread made before the stop may have arrived after it.
      if (address.requests.size > 0) return
      advance(address, Phase.stopped)
    }
    this.#state = "finished"
    address.requests.close()
    for (const client of this.#clients.values()) this.#disconnect(client)
    this.#clients.clear()
    this.onFinish?.()
  }

  #disconnect({ session, stopWatching }: Client): void {
    if (this.#target.address.isLocal) session.send({ kind: "stopped" })
    stopWatching?.()
    session.close()
  }
}
