// What piscina and tinypool run.

export default function add([a, b]: [number, number]): number {
  return a + b
}

export function nap(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}
