// What compilers call in place of syntax that their target lacks. Each tool has its own names and
// calling convention for the same few ideas.

type Disposal = readonly [dispose: () => unknown, isAsync: boolean]
type Failure = { readonly error: unknown } | undefined

/** One `using` or `await using` declaration. */
function use<T>(stack: Disposal[], value: T, isAsync = false): T {
  const resource = value as Partial<Disposable & AsyncDisposable> | null | undefined
  if (resource === null || resource === undefined) {
    if (isAsync) stack.push([() => {}, true])
    return value
  }
  const dispose = (isAsync && resource[Symbol.asyncDispose]) || resource[Symbol.dispose]
  if (typeof dispose !== "function") throw new TypeError("The value of `using` is not disposable.")
  stack.push([() => dispose.call(resource), isAsync])
  return value
}

/** The end of a block with `using` in it. Gives a promise only if something has to be awaited. */
function unwind(stack: Disposal[], failure: Failure): void | Promise<void> {
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [dispose, isAsync] = next
    try {
      const result = dispose()
      if (!isAsync) continue
      return Promise.resolve(result).then(
        () => unwind(stack, failure),
        (error) => unwind(stack, suppress(failure, error)),
      )
    } catch (error) {
      failure = suppress(failure, error)
    }
  }
  if (failure) throw failure.error
}

function suppress(earlier: Failure, error: unknown): Failure {
  if (!earlier) return { error }
  const message = "An error was suppressed during disposal."
  const Native = Reflect.get(globalThis, "SuppressedError")
  const parts = { name: "SuppressedError", error, suppressed: earlier.error }
  return {
    error: Native
      ? new Native(error, earlier.error, message)
      : Object.assign(new Error(message), parts),
  }
}

export const esbuildUsing = {
  use,
  end: (stack: Disposal[], error: unknown, hasError: boolean) =>
    unwind(stack, hasError ? { error } : undefined),
}

interface TypeScriptBlock {
  readonly stack: Disposal[]
  readonly error: unknown
  readonly hasError: boolean
}

export const typeScriptUsing = {
  use: (block: TypeScriptBlock, value: unknown, isAsync: boolean) =>
    use(block.stack, value, isAsync),
  end: (block: TypeScriptBlock) =>
    unwind(block.stack, block.hasError ? { error: block.error } : undefined),
}

/** Babel's and Oxc's form: `u` and `a` declare, `e` takes what the block threw, and `d` ends it. */
export function usingContext(): object {
  const stack: Disposal[] = []
  let failure: Failure
  return {
    u: (value: unknown) => use(stack, value),
    a: (value: unknown) => use(stack, value, true),
    d: () => unwind(stack, failure),
    set e(error: unknown) {
      failure = { error }
    },
  }
}

type Steps = (...args: unknown[]) => Generator

/** Runs an async function that has been turned into a generator. */
export async function runAsync(self: unknown, args: unknown[] | undefined, steps: Steps) {
  const generator = steps.apply(self, args ?? [])
  let step = generator.next()
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => generator.next(value),
      (error) => generator.throw(error),
    )
  }
  return step.value as unknown
}

/** The iterator of a `for await`. */
export function asyncIteratorOf(values: AsyncIterable<unknown> | Iterable<unknown>): unknown {
  if (Symbol.asyncIterator in Object(values)) {
    return (values as AsyncIterable<unknown>)[Symbol.asyncIterator]()
  }
  return (async function* () {
    yield* values
  })()
}

/** The `rest` of `const { a, ...rest } = source`. */
export function restOf(source: object, taken: readonly PropertyKey[]): object {
  const rest = { ...source }
  for (const key of taken) Reflect.deleteProperty(rest, key)
  return rest
}
