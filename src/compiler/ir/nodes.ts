import type * as runtime from '../../../runtime/index.ts'

export type RuntimeName = keyof typeof runtime

/** Offsets into the template's source. */
export interface Span {
  start: number
  end: number
}

export interface Template {
  body: Node[]
  /** Blocks that hold wherever this template renders, whichever branch defines them. */
  blocks?: Blocks
  /** Present when names are looked up in a stack of contexts. */
  stack?: StackRules
  /** Present when the body holds `Code` or `Js`. */
  script?: ScriptRules
}

export interface StackRules {
  /** What must exist in a context for a lookup to stop there. */
  match: 'first-key' | 'whole-path'
  /** `(value, head) => items`: what an `Each` visits. */
  items: RuntimeName
  itemsTakeHead: boolean
  /** `(value, stack, body, otherwise) => html`: the whole loop, for a body that needs its stack. */
  each: RuntimeName
  /** Some value in this template reads the stack of the place that uses it, so `Either` must always choose `open`. */
  open: boolean
}

export interface ScriptRules {
  /** Names for the data object, `this` among them if the language has that. */
  dataNames: string[]
  /** A name for the data object that a key of the same name hides. */
  dataFallbackName?: string
  /** Whether markup written as a literal inside an escaped expression stays markup. */
  trustsLiterals: boolean
  /** What goes between the items of a printed array. */
  listSeparator: string
  /** What the function `print` does with its arguments, if the language has one. */
  print?: 'escaped' | 'raw'
  /** What the function `include` does with the rendered partial, if the language has one. */
  include?: 'prints' | 'returns'
  /** A block sees the data and local variables of the slot that it fills, not those of its own template. */
  blocksSeeLocals?: boolean
  /** The name of an object that holds the helpers and starts chains of them. */
  helperObject?: string
  /** The name of a library that the original puts in scope, and those of its functions that the runtime has. */
  namespace?: { name: string; members: ReadonlyMap<string, RuntimeName> }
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

export type Node = Text | Print | If | Each | With | Let | Run | Include | Slot | Parent | Code

export interface Text extends Span {
  type: 'Text'
  value: string
  /** The author asked for exactly this whitespace. */
  verbatim?: boolean
}

export interface Print extends Span {
  type: 'Print'
  value: Expression
  /** False for a language's raw form. */
  escape: boolean
  /**
   * Turns the value, which it reads once as `Context` `printed`, into HTML. Without it, `escape` alone decides. If it
   * reads `owner` or `key`, it also finishes a lookup and calls a function found there, which saves a step.
   */
  format?: Expression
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
}

export interface With extends Span {
  type: 'With'
  /** `push`: the value is a new context. `root`: it is the only one. `annotate`: it is a stack of the same contexts. */
  how: 'push' | 'root' | 'annotate'
  value: Expression
  body: Node[]
}

export interface Let extends Span {
  type: 'Let'
  variable: Variable
  value: Expression
  body: Node[]
}

/** Evaluates an expression for its effect. */
export interface Run extends Span {
  type: 'Run'
  value: Expression
}

export interface Include extends Span {
  type: 'Include'
  name: Expression
  /** With stack rules: the stack that the partial gets, when it is not the current one. */
  stack?: Expression
  /** With script rules: objects laid over the data. */
  extras?: Expression[]
  /** With script rules: the partial sees the local variables too. */
  locals?: boolean
  /** Makes the partial a layout, whose slots these fill. */
  blocks?: Blocks
}

/** A place that a block of that name fills. */
export interface Slot extends Span {
  type: 'Slot'
  name: Expression
  fallback: Node[]
  /** The block may print the fallback through a `Parent`. */
  chained?: boolean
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

export type Expression =
  | Literal
  | Lookup
  | Variable
  | Context
  | Runtime
  | Import
  | Call
  | Operation
  | Dictionary
  | List
  | Capture
  | Body
  | Either
  | Translate
  | Js

export interface Literal {
  type: 'Literal'
  value: string | number | boolean | null | undefined
}

export interface Lookup extends Span {
  type: 'Lookup'
  /** Search the stack, read the current context alone, or start from a value. */
  from: 'stack' | 'head' | Expression
  path: (string | Expression)[]
  /** What becomes of a function found at the end: left as it is, called on its owner, or bound to it. */
  functions: 'keep' | 'call' | 'bind'
}

/** Compared by identity; the name is a hint. */
export interface Variable {
  type: 'Variable'
  name: string
}

export interface Context {
  type: 'Context'
  /**
   * `heads`, on the closed side of an `Either`, is a run of arguments: every context, the outermost first. `printed`,
   * `owner` and `key` exist in a `Print`'s format: the value, the object that a lookup found it on, and the key to search
   * the stack for if it is missing.
   */
  part: 'head' | 'heads' | 'stack' | 'call' | 'printed' | 'owner' | 'key'
}

export interface Runtime {
  type: 'Runtime'
  name: RuntimeName
}

/** An export of one of the user's modules: a helper, or the URL of an asset. */
export interface Import {
  type: 'Import'
  from: string
  name: string
}

export interface Call {
  type: 'Call'
  callee: Expression
  args: Expression[]
}

export interface Operation {
  type: 'Operation'
  operator: '!' | '===' | '!==' | '<' | '<=' | '>' | '>=' | '??' | '||'
  operands: Expression[]
}

export interface Dictionary {
  type: 'Dictionary'
  entries: [string, Expression][]
  /** Pending values stay pending inside it. */
  lazy?: boolean
}

export interface List {
  type: 'List'
  items: Expression[]
}

/** What the nodes render, as a string. */
export interface Capture {
  type: 'Capture'
  body: Node[]
  /** The string will only be printed, so nothing waits for the pending values in it. */
  lazy?: boolean
}

/** A function from a stack to what the nodes render with it. */
export interface Body {
  type: 'Body'
  body: Node[]
}

/** `closed` where the compiler sees every context on the stack, `open` where another file may have added some. */
export interface Either {
  type: 'Either'
  closed: Expression
  open: Expression
}

export interface Translate extends Span {
  type: 'Translate'
  key: Expression
  values?: Expression
}

export interface Js extends Fragment {
  type: 'Js'
  /** A function written here is called, and stands for its result. */
  invoked?: boolean
}
