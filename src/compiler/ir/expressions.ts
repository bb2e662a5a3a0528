import type { Fragment, Node, Span } from './nodes.ts'
import type { Traits } from './traits.ts'

import type * as runtime from '../../../runtime/index.ts'

export type RuntimeName = keyof typeof runtime

export type Expression =
  | Literal
  | Lookup
  | Member
  | Variable
  | Context
  | Runtime
  | Import
  | Call
  | Operation
  | Conditional
  | Alias
  | Dictionary
  | List
  | Capture
  | Body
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
  /** The stack to search, when it is not the current one. */
  stack?: Expression
  path: (string | Expression)[]
  /** The search goes on to the context that has all of the path, computed keys included, and the path is read there. */
  isWhole?: boolean
  /** What becomes of a function found at the end: left as it is, called on its owner, or bound to it. */
  functions: 'keep' | 'call' | 'bind'
}

/** One key of a value, read as JavaScript reads it. */
export interface Member extends Span {
  type: 'Member'
  object: Expression
  key: string
  /** An object of this kind is the result itself. Otherwise `null` gives `undefined`, as with `?.`. */
  stopsAt?: 'null' | 'falsy'
  /** A call that gives the result. It gets the value before its own arguments, and the object and the key after them. */
  finish?: Call
}

/** Compared by identity; the name is a hint. */
export interface Variable {
  type: 'Variable'
  name: string
  /** It never holds a pending value. */
  isSettled?: boolean
}

export interface Context {
  type: 'Context'
  /** `printed` exists only in the format of a `Print` or an `Include`, and the two `Margins` in a template that has them. */
  part: 'head' | 'stack' | 'call' | 'printed' | 'firstMargin' | 'margin'
}

export interface Runtime {
  type: 'Runtime'
  name: RuntimeName
  traits?: Traits
}

/** An export of one of the user's modules: a helper, or the URL of an asset. */
export interface Import {
  type: 'Import'
  from: string
  name: string
  /** A property of that export, which is meant in its place. */
  key?: string
  traits?: Traits
}

export interface Call {
  type: 'Call'
  callee: Expression
  args: Expression[]
  /** What the function gets as `this`. */
  receiver?: Expression
}

export interface Operation {
  type: 'Operation'
  operator: '!' | '!=' | '===' | '!==' | '<' | '<=' | '>' | '>=' | '??' | '||' | '+'
  operands: Expression[]
}

export interface Conditional {
  type: 'Conditional'
  test: Expression
  body: Expression
  otherwise: Expression
}

/** It is `value`. Types take it for `like`, a plainer way to the same data; `root` is the data of the outermost page. */
export interface Alias {
  type: 'Alias'
  value: Expression
  like: Expression | 'root'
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
  /** It is the text of a parameter, so it is not printed where it stands. */
  isParameter?: boolean
  /** It is a block of this name, and is printed where a node has that `slot`. */
  fills?: string
  /** What the function takes in place of a stack. */
  parameters?: Variable[]
  /** For types: the first parameter is `value`, or an item of it, or else the `context` that was current. */
  visits?: { value: Expression; context: Expression }
  /** It takes `call` as its second argument, so that its caller can add blocks. */
  takesCall?: boolean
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
