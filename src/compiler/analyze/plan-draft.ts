import type { AnyNode } from 'acorn'
import type { Carriers } from './markup.ts'
import type { Binding } from './scope.ts'
import type { IsString } from './strings.ts'
import { initialOf, type Resolved } from './values.ts'

export interface Treatment {
  /**
   * `html`: as written, it gives HTML. `optional`: or nothing. `list`: an array of HTML, to be joined.
   * `text`: a literal, or a `+` of strings. `logical`: its left side is data, to be tested before it is escaped.
   * `data`: to be escaped. `raw`: a call of `raw`. `items`: an array of data. `join`: a `join` of what may be one.
   */
  as: 'html' | 'optional' | 'list' | 'text' | 'logical' | 'data' | 'raw' | 'items' | 'join'
  /** What goes between the items, if the value is an array. */
  separator: string
}

export type Plan = ReadonlyMap<AnyNode, Treatment>

export interface Facts extends Resolved {
  carriers: Carriers
  isString: IsString
  results: Map<AnyNode, AnyNode[]>
  sharedScopes: Set<AnyNode>
  trustsLiterals: boolean
}

export interface Draft extends Facts {
  plan: Map<AnyNode, Treatment>
  /** The variables that are to hold HTML, each with how to plan what goes into it. */
  locals: Map<Binding, { separator: string; plan(): void }>
  /** Whether each variable starts as a list. */
  lists: Map<Binding, boolean>
  allows(binding: Binding): boolean
}

export function mark(draft: Draft, node: AnyNode, as: Treatment['as'] = 'html', separator = ','): true {
  draft.plan.set(node, { as, separator })
  return true
}

export function localAt(draft: Draft, node: AnyNode): { binding: Binding; initial: AnyNode } | undefined {
  const binding = draft.scopes.bindings.get(node)
  const initial = binding && draft.allows(binding) ? initialOf(draft, binding) : undefined
  return binding && initial && { binding, initial }
}

/** A use that wants another separator stays unmarked, which rules the variable out. */
export function useLocal(draft: Draft, use: AnyNode, binding: Binding, separator: string, plan: () => void): true {
  if (!draft.locals.has(binding)) draft.locals.set(binding, { separator, plan })
  return draft.locals.get(binding)?.separator !== separator || mark(draft, use)
}
