// The vocabulary in which configuration keys are declared. A key is declared once, as plain data.
// The loader's schema, the JSON Schema, the public input types and the checks of `IOActor` are all
// derived from that declaration. Its TSDoc comment is also its description in the JSON Schema.

/** One configuration key. `Input` is what a user may write, and `Value` is what that is read as. */
export interface Option<Input = unknown, Value = unknown, IsRequired extends boolean = boolean> {
  /** @internal */
  readonly rule: Rule
  readonly isRequired: IsRequired
  /** Only carries the two types. It does not exist at run time. */
  readonly types?: { readonly input: Input; readonly value: Value }
}

/** The keys of one section of a configuration. */
export type Options = Readonly<Record<string, Option>>

/** What a user may write for a section. */
export type InputOf<O extends Options> = {
  readonly [Key in keyof O as RequiredKey<O, Key>]: TypesOf<O[Key]>["input"]
} & { readonly [Key in keyof O as OptionalKey<O, Key>]?: TypesOf<O[Key]>["input"] | undefined }

/** A section after it has been checked. The keys that the user left out are still absent. */
export type ValuesOf<O extends Options> = {
  readonly [Key in keyof O as RequiredKey<O, Key>]: TypesOf<O[Key]>["value"]
} & { readonly [Key in keyof O as OptionalKey<O, Key>]?: TypesOf<O[Key]>["value"] }

type TypesOf<O extends Option> = NonNullable<O["types"]>
type RequiredKey<O extends Options, Key extends keyof O> = O[Key]["isRequired"] extends true
  ? Key
  : never
type OptionalKey<O extends Options, Key extends keyof O> = Exclude<Key, RequiredKey<O, Key>>

/** @internal Which values a key accepts. */
export type Rule =
  | { readonly kind: "boolean" }
  | { readonly kind: "choice"; readonly words: readonly string[] }
  | { readonly kind: "integer"; readonly min: number; readonly max: number }
  | QuantityRule
  | TextRule
  | { readonly kind: "list"; readonly item: Rule }
  | { readonly kind: "map"; readonly value: Rule }
  | { readonly kind: "section"; readonly options: Options }
  /** One of several sections, chosen by the key `type`. */
  | { readonly kind: "variants"; readonly sections: Readonly<Record<string, Options>> }
  /** Anything that JSON can hold. With `keepsSpelling`, `1.10` and `007` stay text. */
  | { readonly kind: "data"; readonly keepsSpelling: boolean }

/** @internal A number with a unit. The limits are written as a user would write them. */
export interface QuantityRule {
  readonly kind: "quantity"
  readonly quantity: "size" | "duration" | "age"
  readonly min: string
  readonly max: string
}

/** @internal */
export interface TextRule {
  readonly kind: "text"
  /** Completes the sentence "Expected ...". */
  readonly expected: string
  /** The JSON Schema has this pattern too, so it must need no flag but `u`. */
  readonly pattern?: RegExp
  /** A further check that no pattern can express. */
  readonly isValid?: (text: string) => boolean
}

type Optional<Input, Value = Input> = Option<Input, Value, false>

function option<Input, Value>(rule: Rule): Optional<Input, Value> {
  return { rule, isRequired: false }
}

/** @internal */
export function required<Input, Value>(key: Optional<Input, Value>): Option<Input, Value, true> {
  return { ...key, isRequired: true }
}

/** @internal */
export function boolean(): Optional<boolean> {
  return option({ kind: "boolean" })
}

/** @internal */
export function choice<const Word extends string>(words: readonly Word[]): Optional<Word> {
  return option({ kind: "choice", words })
}

/** @internal */
export function integer(min: number, max: number): Optional<number> {
  return option({ kind: "integer", min, max })
}

/** @internal A number of bytes, or a text such as `10MB`. It is read as bytes. */
export function size(min: string, max: string): Optional<number | string, number> {
  return option({ kind: "quantity", quantity: "size", min, max })
}

/** @internal A number of milliseconds, or a text such as `5s`. It is read as milliseconds. */
export function duration(): Optional<number | string, number> {
  return option({ kind: "quantity", quantity: "duration", min: "1ms", max: "24h" })
}

/** @internal A long time such as `14d`, which must have a unit. It is read as milliseconds. */
export function age(): Optional<string, number> {
  return option({ kind: "quantity", quantity: "age", min: "1s", max: "36500d" })
}

/** @internal By default, any text that is not blank. */
export function text<Input = string>(
  expected: string,
  checks: Pick<TextRule, "pattern" | "isValid"> = { pattern: /\S/ },
): Optional<Input, string> {
  return option({ kind: "text", expected, ...checks })
}

/** @internal A list. One item may stand in its place. */
export function list<Input, Value>(
  item: Optional<Input, Value>,
): Optional<Input | readonly Input[], readonly Value[]> {
  return option({ kind: "list", item: item.rule })
}

/** @internal A section whose keys are names that the user chooses. */
export function map<Input, Value>(
  value: Optional<Input, Value>,
): Optional<Readonly<Record<string, Input>>, Readonly<Record<string, Value>>> {
  return option({ kind: "map", value: value.rule })
}

/** @internal */
export function section<O extends Options>(options: O): Optional<InputOf<O>, ValuesOf<O>> {
  return option({ kind: "section", options })
}

/** @internal */
export function variants<Input, Value>(
  sections: Readonly<Record<string, Options>>,
): Optional<Input, Value> {
  return option({ kind: "variants", sections })
}

/** @internal */
export function data({ keepsSpelling = false } = {}): Optional<unknown> {
  return option({ kind: "data", keepsSpelling })
}
