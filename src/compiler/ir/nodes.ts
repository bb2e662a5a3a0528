import type { Expression, Runtime, RuntimeName, Variable } from './expressions.ts'

/** Offsets into the template's source. */
export interface Span {
  start: number
  end: number
}

export interface Blocks {
  /**
   * `nearest`: the template that is rendering wins. `derived`: the one that named the layout wins. `chained`: the
   * same, and a `Parent` prints what it replaced.
   */
  precedence: 'nearest' | 'derived' | 'chained'
  definitions: Block[]
}

export interface Block extends Span {
  name: string
  body: Node[]
}

export type Node = Text | Margin | Print | If | Each | Loop | With | Let | Run | Include | Slot | Parent | Code

export interface Text extends Span {
  type: 'Text'
  value: string
  /** The author asked for exactly this whitespace. */
  verbatim?: boolean
}

/** The whitespace that a partial or a block puts before the first line of its own text, and before each other line. */
export interface Margins {
  first: Expression
  rest: Expression
}

/** Prints the margin of a line that does not start inside a `Text`. */
export interface Margin extends Span {
  type: 'Margin'
  isFirst: boolean
}

/** A node that may print a block, where the language has a call for that and no `Slot`. */
export interface BlockUser {
  /** The name of the block that is printed here, if one is in view. */
  slot?: string
  /** A block for this partial alone, which hides any other of its name. */
  passes?: Block
}

/** Makes a value fit for its place. `toText` is how the language makes a string of it, if `${value ?? ''}` is not. */
export type FitValue = (value: Expression, toText?: RuntimeName) => Expression

export interface FittedPrint {
  value?: Expression
  format: Expression
}

export interface Print extends Span, BlockUser {
  type: 'Print'
  value: Expression
  /** False for a language's raw form. */
  escape: boolean
  /** Turns the value, which it reads once as `Context` `printed`, into HTML. Without it, `escape` alone decides. */
  format?: Expression
  /** Goes with `format`: the two as they are with `fit` around the value that is about to be escaped. */
  fitted?(fit: FitValue): FittedPrint
  /** A stream is read to its end, and printed as one value. */
  isWhole?: boolean
  /** What `strict` calls a value that is read from the data but is no `Lookup`. */
  path?: string
  /** The names of the filters and helpers that the value last went through, in order. */
  through?: string[]
}

export interface If extends Span {
  type: 'If'
  test: Expression
  body: Node[]
  otherwise: Node[]
  /** Rendered, with the error as its context, when a pending value fails. */
  rescue?: Node[]
}

/** Renders `body` once for each item that the stack rules find in `value`, with the item as the context. */
export interface Each extends Span {
  type: 'Each'
  value: Expression
  body: Node[]
  otherwise: Node[]
  rescue?: Node[]
  /** The source of the body, which the rules' `each` then gets in place of `otherwise`. */
  source?: string
}

/** Renders `body` for each item of an array, passing over its holes, or `otherwise` if it is empty. It needs no stack. */
export interface Loop extends Span {
  type: 'Loop'
  value: Expression
  /** `(value) => array`. A stream's items go around it. */
  toArray: Runtime
  /** The item, its index and the array, as far as the body reads them. */
  parameters: Variable[]
  /** A variable that all rounds share. Its value, which is not null, is computed when one of them first reads it. */
  shared?: { variable: Variable; value: Expression }
  /** The body asks whether an item is the last, so that of a stream waits for the next one. */
  looksAhead?: boolean
  body: Node[]
  otherwise: Node[]
}

export interface With extends Span {
  type: 'With'
  /** `push`: the value is a new context. `root`: it is the only one. `annotate`: it is a stack of the same contexts. */
  how: 'push' | 'root' | 'annotate'
  /** With `root`: a stack that stays in view below it. */
  tail?: Expression
  value: Expression
  body: Node[]
}

export interface Let extends Span {
  type: 'Let'
  variable: Variable
  value: Expression
  body: Node[]
  /** The body waits for a pending value. Otherwise only what reads the variable does. */
  waits?: boolean
}

/** Evaluates an expression for its effect. */
export interface Run extends Span {
  type: 'Run'
  value: Expression
}

export interface Include extends Span, BlockUser {
  type: 'Include'
  name: Expression
  /** With stack rules: the stack that the partial gets, when it is not the current one. */
  stack?: Expression
  /** With script rules: objects laid over the data. */
  extras?: Expression[]
  /** With script rules: the partial sees the local variables too. */
  locals?: boolean
  /**
   * With neither: the dialect makes the call. `format` gives the HTML, and reads as `Context` `printed` the partial's
   * function of `(data, call)`, or for a computed name an object of those by name. `data` tells types what it passes.
   */
  given?: { data: Expression; format: Expression }
  /** Makes the partial a layout, whose slots these fill. */
  blocks?: Blocks
  margins?: Margins
  /** Where the `partials` option offers none, a name that is all data chooses among the templates of this folder. */
  choosesNearby?: boolean
  /** The partial goes around this template, which it gets as `body`. */
  isLayout?: boolean
  /** A partial that is not found prints nothing. */
  isOptional?: boolean
}

/** A place that a block of that name fills. */
export interface Slot extends Span {
  type: 'Slot'
  name: Expression
  fallback: Node[]
  /** The block may print the fallback through a `Parent`. */
  chained?: boolean
  margins?: Margins
}

export interface Parent extends Span {
  type: 'Parent'
}

/** JavaScript from the template. `origin` is the source offset that its first character stands for. */
export interface Fragment extends Span {
  code: string
  origin: number
}

/** Statements, which may leave blocks and calls open for a later `Code` in the same list to close. */
export interface Code extends Fragment {
  type: 'Code'
}
