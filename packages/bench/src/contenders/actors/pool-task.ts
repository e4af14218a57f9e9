// What piscina and tinypool run.

export default function echo(value: unknown): unknown {
  return value
}

export function nap(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}
