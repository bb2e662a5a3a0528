import type { AnyNode, Identifier } from 'acorn'
import type { Naming, Role } from '../analyze/roles.ts'
import type { Module } from '../emit/site.ts'
import type { RuntimeName } from './expressions.ts'
import type { Blocks, Node } from './nodes.ts'

export interface Template {
  body: Node[]
  /** Blocks that hold wherever this template renders, whichever branch defines them. */
  blocks?: Blocks
  /** Present when names are looked up in a stack of contexts. */
  stack?: StackRules
  /** Present when the body holds `Code` or `Js`. */
  script?: ScriptRules
  /** Its text, but not its data, is indented by the `Margins` that its caller gives. */
  hasMargins?: boolean
  /** All its output, data too, is indented by a margin that its caller may give. An `Include` must hand that on. */
  isIndentable?: boolean
}

export interface StackRules {
  /** What must exist in a context for a lookup to stop there. A `present-key` is a first key, even with no value. */
  match: 'first-key' | 'present-key' | 'whole-path'
  /** Takes the place of the runtime's `lookup`, and itself passes over contexts that are not objects. */
  lookup?: RuntimeName
  /** `(value, stack, body, otherwise) => html`: runs an `Each`, and hands `body` the stack of each item. */
  each: RuntimeName
  /** What an `Each` does with an object that is no array: makes it the `context`, or visits its `values`. */
  objects: 'context' | 'values'
  /** `(data) => stack`: the stack that a call from JavaScript starts with. Default: the data alone. */
  enter?: RuntimeName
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
  /** Free names such as `_` that the language handles even where a helper has the name. Each sets `naming.roles`. */
  ownNames?: ReadonlyMap<string, (naming: Naming, id: Identifier) => void>
  /**
   * The meaning of a free name that is no helper of the user's, or of `this` at the top level, where the language has
   * one. It may give a role to an expression around the name instead, through `naming.roles`.
   */
  roleOf?(naming: Naming, node: AnyNode): Role | undefined
  /** Puts code around the template's function of `(data, call)`. */
  wrap?(module: Module, render: string): string
}
