/** A key, or the position of an entry in a Map or Set. */
export type Step = PropertyKey | { readonly of: "keys" | "values"; readonly index: number }

const SHOWN_AT_EACH_END = 8

/** The path to a part of a value, as one would write it in code: `value.jobs[2].run`. */
export function formatPath(root: string, steps: readonly Step[]): string {
  if (steps.length <= 2 * SHOWN_AT_EACH_END) return root + steps.map(formatStep).join("")
  const start = formatPath(root, steps.slice(0, SHOWN_AT_EACH_END))
  return formatPath(`${start} … `, steps.slice(-SHOWN_AT_EACH_END))
}

function formatStep(step: Step): string {
  if (typeof step === "object") return `.${step.of}()[${step.index}]`
  if (typeof step !== "string" || /^\d+$/.test(step)) return `[${String(step)}]`
  return /^[A-Za-z_$][\w$]*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`
}
