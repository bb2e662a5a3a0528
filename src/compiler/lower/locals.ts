import type { AnyNode } from 'acorn'
import type { ValueFlow } from '../analyze/flow/trace.ts'
import { methodOf } from '../analyze/resolved.ts'
import type { Binding } from '../analyze/scope.ts'
import type { Script } from '../analyze/script.ts'
import type { IsString } from '../analyze/strings.ts'
import { assignmentsTo, historyOfString } from './history.ts'
import { lowerHtml } from './html.ts'
import { inString, nothing, type Opaque, type Output } from './output.ts'

/**
 * What must be lowered in one way for the sake of its place: as one `value`, or as the `parts` of a concatenation even where
 * literals are no markup.
 */
export type Forms = Map<Binding | AnyNode, 'value' | 'parts'>

/** One attempt to have the template's own code build HTML. It fails if a variable in it is also used in another way. */
export interface Draft extends Script {
  forms: Forms
  isString: IsString
  results: Map<AnyNode, AnyNode[]>
  flow: ValueFlow | undefined
  html: Map<AnyNode, Output>
  /** The variables that are to hold HTML. */
  locals: Map<Binding, Local>
  /** The uses of those variables that expect it. */
  expecting: Set<AnyNode>
  allows(binding: Binding): boolean
}

interface Local {
  /** Uses that convert or join its values in different ways cannot share it. */
  conversion: string
  lower(): Output
  output?: Output
}

export function localAt(draft: Draft, node: AnyNode): { binding: Binding; initial: AnyNode } | undefined {
  const binding = draft.scopes.bindings.get(node)
  return binding?.initial && draft.allows(binding) ? { binding, initial: binding.initial } : undefined
}

/** `lower` runs later, and once, so that a function may call itself. */
export function useLocal(draft: Draft, use: AnyNode, binding: Binding, lower: () => Output, how?: object): Opaque {
  const conversion = JSON.stringify(how ?? inString)
  const local = draft.locals.get(binding) ?? { conversion, lower }
  draft.locals.set(binding, local)
  if (local.conversion === conversion) draft.expecting.add(use)
  return { type: 'Opaque', node: use, contents: () => local.output ?? nothing }
}

/** Whether nothing reads the value of an expression. */
function isDiscarded(draft: Draft, node: AnyNode): boolean {
  const parent = draft.program.parents.get(node)
  if (parent?.type === 'ParenthesizedExpression') return isDiscarded(draft, parent)
  if (parent?.type !== 'ArrowFunctionExpression') return parent?.type === 'ExpressionStatement'
  return methodOf(draft, draft.program.parents.get(parent) ?? parent)?.method === 'forEach'
}

export function lowerStringLocal(draft: Draft, binding: Binding, initial: AnyNode): Output {
  for (const assignment of assignmentsTo(binding))
    if (isDiscarded(draft, assignment)) draft.expecting.add(assignment.left)
  return historyOfString(draft.program, binding, initial, (value, conversion) => lowerHtml(draft, value, conversion))
}

/** Ruling out one variable can rule out those that went into it. After this many rounds, none is tried. */
const rounds = 4

/** Runs `lower` until every variable that it wants to hold HTML is used for nothing else. */
export function withLocals(
  facts: Omit<Draft, 'html' | 'locals' | 'expecting' | 'allows'>,
  lower: (draft: Draft) => void,
): Draft {
  const ruledOut = new Set([...facts.sharedLocals.values()].flat())
  for (let round = 0; ; round++) {
    const allows = (binding: Binding): boolean =>
      round < rounds && !ruledOut.has(binding) && !facts.forms.has(binding) && !binding.startsAsData
    const draft: Draft = { ...facts, html: new Map(), locals: new Map(), expecting: new Set(), allows }
    lower(draft)
    for (const local of draft.locals.values()) local.output = local.lower()
    const mixed = [...draft.locals.keys()].filter(
      ({ uses, declaration }) => !uses.every((use) => use === declaration || draft.expecting.has(use)),
    )
    if (!mixed.length) return draft
    for (const binding of mixed) ruledOut.add(binding)
  }
}
