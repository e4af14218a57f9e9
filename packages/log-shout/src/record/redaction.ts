/*
 * Redaction is a finite automaton over the keys that lead to a value. The patterns form a trie, a
 * state is the set of trie nodes that the keys so far have reached, and states are built when first
 * needed. So a key costs one look-up, however many patterns there are.
 */
import { REDACTED } from "./marks.ts"

/** What to hide, and what to write in its place. */
export interface RedactRule {
  readonly paths: readonly string[]
  /** The replacement, or a function of the value and its path that gives the replacement. */
  readonly censor: unknown
  /** Whether to leave the key out altogether. */
  readonly remove: boolean
}

/**
 * An object whose keys we have renamed lists their original names under this symbol, so that
 * redaction and serializers still find them.
 */
export const ORIGINAL_KEYS = Symbol.for("log-shout original keys")

export interface HasRenamedKeys {
  [ORIGINAL_KEYS]?: Map<string, string>
}

/** Records that the property `key` of `object` was given to us as `original`. */
export function noteRenamed(object: HasRenamedKeys, key: string, original: string): void {
  object[ORIGINAL_KEYS] ??= new Map()
  object[ORIGINAL_KEYS].set(key, original)
}

const WILDCARD = "*"

/** One step of a pattern: `["a.b"]`, `[0]` or a plain key. */
const STEP = /\[(["'`])(.*?)\1\]|[^.[\]]+/g

/** Keys can be dynamic, so a state remembers its answer for only this many, of a modest length. */
const REMEMBERED_KEYS = 512
const LONGEST_REMEMBERED_KEY = 64

let lastNodeId = 0

class TrieNode {
  readonly id = ++lastNodeId
  /** By key, in lower case. */
  readonly children = new Map<string, TrieNode>()
  wildcard: TrieNode | undefined
  /** Set if a pattern ends here. */
  rule: RedactRule | undefined

  child(key: string): TrieNode {
    const child = this.children.get(key) ?? new TrieNode()
    this.children.set(key, child)
    return child
  }
}

interface Trie {
  /** Paths, which start at the top of the record. */
  readonly top: TrieNode
  /** Keys that match at any depth. A dotted pattern is here too, for a flat key spelt like it. */
  readonly anywhere: TrieNode
}

function compile(rule: RedactRule): Trie {
  const trie = { top: new TrieNode(), anywhere: new TrieNode() }
  for (const pattern of rule.paths.map((path) => path.toLowerCase())) {
    const steps = Array.from(pattern.matchAll(STEP), (match) => match[2] ?? match[0])
    trie.anywhere.child(pattern).rule = rule
    if (steps.length <= 1 && steps[0] !== WILDCARD) {
      trie.anywhere.child(steps[0] ?? pattern).rule = rule
      continue
    }
    let node = trie.top
    for (const step of steps) {
      if (step === WILDCARD) node.wildcard ??= new TrieNode()
      node = step === WILDCARD ? (node.wildcard as TrieNode) : node.child(step)
    }
    node.rule = rule
  }
  return trie
}

/** The states of one list of rules. */
class Automaton {
  readonly rules: readonly RedactRule[]
  readonly anywhere: readonly TrieNode[]
  readonly start: Redaction
  readonly #states = new Map<string, Redaction>()

  constructor(rules: readonly RedactRule[]) {
    const tries = rules.map((rule) => cached(compiledRules, rule, compile))
    this.rules = rules
    this.anywhere = tries.map((trie) => trie.anywhere)
    this.start = this.stateOf(tries.map((trie) => trie.top))
  }

  stateOf(reached: readonly (TrieNode | undefined)[]): Redaction {
    const nodes = [...new Set(reached)].filter((node) => node !== undefined)
    const name = String(nodes.map((node) => node.id).sort())
    const state = this.#states.get(name) ?? new Redaction(this, nodes)
    this.#states.set(name, state)
    return state
  }
}

/** The state of redaction at one place in a record. Letter case never matters. */
export class Redaction {
  /** The rule that hides the value at this place. Where several apply, it is the earliest. */
  readonly rule: RedactRule | undefined
  readonly #automaton: Automaton
  readonly #nodes: readonly TrieNode[]
  /** One bit for each length, modulo 32, of a key that a pattern names here. */
  #namedLengths = 0
  readonly #afterKey = new Map<string, Redaction>()
  #afterOtherKey: Redaction | undefined
  #afterOtherIndex: Redaction | undefined
  readonly #namesIndexes: boolean
  /** Nodes from which the index 1 leads to this state's nodes. */
  #asSecondItem: readonly TrieNode[] | undefined

  constructor(automaton: Automaton, nodes: readonly TrieNode[]) {
    this.#automaton = automaton
    this.#nodes = nodes
    this.rule = automaton.rules.find((rule) => nodes.some((node) => node.rule === rule))
    const keysOf = (node: TrieNode) => [...node.children.keys()]
    this.#namesIndexes = nodes.flatMap(keysOf).some((key) => /^\d+$/.test(key))
    for (const key of [...nodes, ...automaton.anywhere].flatMap(keysOf)) {
      // Outside ASCII, a change of case can change the length.
      this.#namedLengths |= /[^ -~]/.test(key) ? -1 : 1 << key.length
    }
  }

  /** The state at the property `key` of the object that is at this place. */
  key(key: string): Redaction {
    if ((this.#namedLengths & (1 << key.length)) !== 0) {
      return this.#afterKey.get(key) ?? this.#learn(key)
    }
    this.#afterOtherKey ??= this.#automaton.stateOf(this.#nodes.map((node) => node.wildcard))
    return this.#afterOtherKey
  }

  /** The state at an item of the array that is at this place. A pattern may leave the index out. */
  index(index: number): Redaction {
    const step = this.#namesIndexes ? String(index) : ""
    if (this.#namesIndexes && this.#nodes.some((node) => node.children.has(step))) {
      return this.#automaton.stateOf([...this.#nodes, ...this.#follow(step)])
    }
    this.#afterOtherIndex ??= this.#automaton.stateOf(
      this.#nodes.flatMap((node) => [node, node.wildcard]),
    )
    return this.#afterOtherIndex
  }

  /** The state for a value that stands both here and at `other`, such as one with two names. */
  union(other: Redaction): Redaction {
    return other === this ? this : this.#automaton.stateOf([...this.#nodes, ...other.#nodes])
  }

  /** The state for a `[key, value]` pair at this place, whose value is also at `atValue`. */
  pair(atValue: Redaction): Redaction {
    if (atValue.#nodes.length === 0) return this
    atValue.#asSecondItem ??= atValue.#nodes.map((node) => {
      const pair = new TrieNode()
      pair.children.set("1", node)
      return pair
    })
    return this.#automaton.stateOf([...this.#nodes, ...atValue.#asSecondItem])
  }

  #follow(step: string): (TrieNode | undefined)[] {
    return this.#nodes.flatMap((node) => [node.children.get(step), node.wildcard])
  }

  #learn(key: string): Redaction {
    const step = key.toLowerCase()
    const { anywhere } = this.#automaton
    const names = (node: TrieNode) => node.children.has(step)
    let next = this.#afterOtherKey
    if (next === undefined || anywhere.some(names) || this.#nodes.some(names)) {
      const bare = anywhere.map((node) => node.children.get(step))
      next = this.#automaton.stateOf([...this.#follow(step), ...bare])
    }
    if (this.#afterKey.size >= REMEMBERED_KEYS) this.#afterKey.clear()
    if (key.length <= LONGEST_REMEMBERED_KEY) this.#afterKey.set(key, next)
    return next
  }
}

const compiledRules = new WeakMap<RedactRule, Trie>()
const configured = new WeakMap<readonly string[], Automaton>()

function cached<K extends object, V>(cache: WeakMap<K, V>, key: K, make: (key: K) => V): V {
  if (!cache.has(key)) cache.set(key, make(key))
  return cache.get(key) as V
}

function automatonOf(paths: readonly string[]): Automaton {
  return new Automaton([{ paths, censor: REDACTED, remove: false }])
}

export const noRules: readonly RedactRule[] = []

/**
 * The state at the top of a record, for the configuration's `patterns` and the `rules` of child
 * loggers. It is undefined if there is nothing to hide.
 */
export function redactionOf(patterns: readonly string[], rules = noRules): Redaction | undefined {
  const base = patterns.length === 0 ? undefined : cached(configured, patterns, automatonOf)
  if (rules.length === 0) return base?.start
  return new Automaton([...(base?.rules ?? []), ...rules]).start
}
