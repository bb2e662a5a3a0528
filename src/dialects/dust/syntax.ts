import type { Span, Text } from '../../compiler/ir/nodes.ts'

/** What sets a language of the Dust family apart. */
export interface Flavour {
  specials: ReadonlyMap<string, string>
  /** `{!x}` tests for absence, `{* *}` is a comment, quotes may be single, and a partial needs no slash. */
  relaxed: boolean
  /** Where the parameters of a partial go, and whether those of a helper are pushed at all. */
  params: 'below' | 'on-top'
  /** In a comparison, a quoted `key` that names a value means that value. */
  keysAreNames: boolean
  /** A path is looked for until one context has all of it. It may start with a computed key, and hold two in a row. */
  wholePaths: boolean
}

export interface Path extends Span {
  kind: 'path'
  /** It starts with a dot or a bracket, and so keeps to the current context. */
  keepsToContext: boolean
  /** It is looked for in the whole stack, as `wholePaths` says. */
  isWhole: boolean
  keys: (string | Path)[]
}

export interface Constant {
  kind: 'constant'
  value: string | number
}

/** A quoted string with tags in it. */
export interface Inline {
  kind: 'inline'
  parts: (Text | Reference)[]
}

export type Argument = Path | Constant | Inline

export type Params = Map<string, Argument>

export interface Reference extends Span {
  type: 'Reference'
  path: Path
  filters: { name: string; start: number }[]
}

interface Scoped extends Span {
  context: Path | undefined
  params: Params
}

export interface Section extends Scoped {
  type: 'Section'
  sigil: string
  name: Path
  /** The main one is `block`, and comes last. A tag that closes itself has none. */
  bodies: Map<string, Part[]>
}

export interface Invocation extends Scoped {
  type: 'Partial' | 'Block'
  name: Constant | Inline
}

export type Part = Text | Reference | Section | Invocation

/** What an end tag must repeat, and the name of a block or helper. A leading dot does not count. */
export const nameOf = ({ keys }: Path): string =>
  keys.map((key) => (typeof key === 'string' ? key : `[${nameOf(key)}]`)).join('.')
