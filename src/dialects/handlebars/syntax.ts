import type { Literal } from '../../compiler/ir/expressions.ts'
import type { Span } from '../../compiler/ir/nodes.ts'

export interface Path extends Span {
  type: 'Path'
  /** It starts with `@`. */
  isData: boolean
  /** How often it says `../`. */
  depth: number
  keys: string[]
  /** As written, less the brackets around keys. */
  text: string
}

export type Constant = Literal & Span

/** A name with its arguments. Only that of a partial may be a subexpression. */
export interface Invocation<Target = Path | Constant> extends Span {
  target: Target
  args: Argument[]
  hash: [string, Argument][]
}

export interface Subexpression extends Invocation {
  type: 'Subexpression'
}

export type Argument = Path | Constant | Subexpression

/** Which sides of a tag have a `~`. */
export interface Tildes {
  before: boolean
  after: boolean
}

export interface Content extends Span {
  type: 'Content'
  /** `start` and `end` close in as whitespace goes; this stays. */
  written: string
  /** The rest of the line of the tag before it has gone. */
  hasLostLine?: boolean
}

export interface Comment extends Span {
  type: 'Comment'
  tildes: Tildes
}

export interface Output extends Invocation {
  type: 'Output'
  escape: boolean
  tildes: Tildes
}

export interface Program {
  body: Statement[]
  /** The names after `as |`. */
  params: string[]
  /** It is the one block of an `{{else name}}`. */
  isChained?: boolean
}

/** The tags around the bodies. The span of a block is that of its opening tag. */
export interface Enclosing {
  program?: Program
  inverse?: Program
  tildes: Tildes
  elseTildes?: Tildes
  endTildes?: Tildes
}

export interface Block extends Invocation, Enclosing {
  type: 'Block'
}

/** `{{#*inline "name"}}`. */
export interface Inline extends Span, Enclosing {
  type: 'Inline'
  name: string
  program: Program
}

export interface Partial extends Invocation<Argument>, Enclosing {
  type: 'Partial'
  indent?: string
}

export type Statement = Content | Comment | Output | Block | Inline | Partial
