/** The `Symbol.toStringTag` by which the encoder knows the class, whose copy is in another bundle. */
export const REQUEST_SUMMARY = "RequestSummary"

/**
 * What `requestLogger` logs of a request. It is not a plain object, so that the encoder redacts the
 * query in its `url`.
 */
export class RequestSummary {
  readonly method: string | undefined
  readonly url: string | undefined
  readonly headers: object | undefined

  constructor(method: string | undefined, url: string | undefined, headers: object | undefined) {
    this.method = method
    this.url = url
    this.headers = headers
  }

  get [Symbol.toStringTag](): string {
    return REQUEST_SUMMARY
  }
}
