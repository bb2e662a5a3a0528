import type { AnyNode, CallExpression, LogicalExpression } from 'acorn'
import { assignmentsTo } from './locals.ts'
import { localAt, mark, useLocal, type Draft, type Facts, type Plan } from './plan-draft.ts'
import { isList, planJoin, planList } from './plan-lists.ts'
import { startsAsData, type Binding } from './scope.ts'
import { asReduction, isPlainFunction } from './strings.ts'
import { stringOf, unwrap } from './tree.ts'
import { methodOf, reshaping } from './values.ts'

// Most markup needs no help at run time: if all that goes into a string is escaped on the way in, the template's own
// code builds HTML. The plan says where that is so, and what must be escaped.

function planAssignments(draft: Draft, binding: Binding): void {
  for (const assignment of assignmentsTo(draft, binding)) planHtml(draft, assignment)
}

export function isCallable(draft: Draft, node: AnyNode | undefined): node is AnyNode {
  return node !== undefined && isPlainFunction(localAt(draft, node)?.initial ?? unwrap(node))
}

export function planFunction(draft: Draft, node: AnyNode, separator: string): true {
  const local = localAt(draft, node)
  const plan = (): void => {
    for (const result of draft.results.get(local?.initial ?? unwrap(node)) ?? []) planHtml(draft, result, separator)
  }
  if (local) return useLocal(draft, node, local.binding, separator, plan)
  plan()
  return true
}

function planCall(draft: Draft, node: CallExpression, separator: string): boolean {
  const role = draft.roles.get(node.callee)
  if (role?.type === 'helper' && role.helper.type === 'Runtime' && role.name === 'raw') {
    return node.arguments.length === 1 && node.arguments[0]?.type !== 'SpreadElement' && mark(draft, node, 'raw')
  }
  if (isCallable(draft, node.callee)) {
    return planFunction(draft, node.callee, separator) && mark(draft, node, draft.isString(node) ? 'html' : 'optional')
  }
  const { receiver, method = '' } = methodOf(draft, node) ?? {}
  if (receiver && method === 'join') return planJoin(draft, node, receiver)
  if (!receiver || !draft.isString(node)) return false
  if (reshaping.has(method)) return planHtml(draft, receiver) && mark(draft, node)
  const reduction = asReduction(draft, node)
  if (!reduction || !draft.allows(reduction.total)) return false
  draft.locals.set(reduction.total, { separator: ',', plan: () => planAssignments(draft, reduction.total) })
  return planHtml(draft, reduction.initial) && planFunction(draft, reduction.callback, ',') && mark(draft, node)
}

function planLogical(draft: Draft, node: LogicalExpression, separator: string): boolean {
  const left = unwrap(node.left)
  if (!draft.carriers.has(node) && (!draft.isString(node.right) || stringOf(node.right) !== undefined)) return false
  // In `test && '<b>' || other`, a test that fails is never printed.
  const guarded =
    node.operator === '||' && left.type === 'LogicalExpression' && left.operator === '&&' ? left.right : left
  // HTML is empty when its text is, so it can be tested in its place.
  const isHtml = draft.isString(guarded)
    ? planHtml(draft, guarded)
    : node.operator !== '&&' && guarded.type === 'ChainExpression' && planChain(draft, guarded.expression)
  return planHtml(draft, node.right, separator) && mark(draft, node, isHtml ? 'html' : 'logical', separator)
}

/** `list?.map(...).join('')`, which gives HTML or nothing. */
const planChain = (draft: Draft, call: AnyNode): boolean =>
  methodOf(draft, call)?.method === 'join' && draft.carriers.has(call) && planShape(draft, call, ',')

function planShape(draft: Draft, node: AnyNode, separator: string): boolean {
  if (stringOf(node) !== undefined) return mark(draft, node, 'text')
  if (node.type === 'ConditionalExpression') {
    return (
      planHtml(draft, node.consequent, separator) && planHtml(draft, node.alternate, separator) && mark(draft, node)
    )
  }
  if (!draft.trustsLiterals && !draft.carriers.has(node)) return false
  if (isList(draft, node)) {
    planList(draft, node, separator && ',')
    // A variable whose use was left unmarked is about to be ruled out.
    return (node.type === 'Identifier' && !draft.plan.has(node)) || mark(draft, node, 'list', separator)
  }
  switch (node.type) {
    case 'TemplateLiteral':
      return node.expressions.every((part) => planHtml(draft, part)) && mark(draft, node, 'text')
    case 'BinaryExpression':
      return (
        draft.isString(node) && planHtml(draft, node.left) && planHtml(draft, node.right) && mark(draft, node, 'text')
      )
    case 'LogicalExpression':
      return planLogical(draft, node, separator)
    case 'CallExpression':
      return planCall(draft, node, separator)
    case 'ChainExpression':
      return planChain(draft, node.expression) && mark(draft, node, 'optional')
    case 'AssignmentExpression':
      return planVariable(draft, node.left) && planHtml(draft, node.right) && mark(draft, node)
    default:
      return planVariable(draft, node)
  }
}

function planVariable(draft: Draft, node: AnyNode): boolean {
  const binding = draft.scopes.bindings.get(node)
  if (!binding || !draft.isString(node)) return false
  const local = localAt(draft, node)
  if (!local) return draft.locals.has(binding) && mark(draft, node)
  return useLocal(draft, node, binding, ',', () => {
    planHtml(draft, local.initial)
    planAssignments(draft, binding)
  })
}

export function planHtml(draft: Draft, expression: AnyNode, separator = ','): true {
  const node = unwrap(expression)
  return planShape(draft, node, separator) || mark(draft, node, 'data', separator)
}

/** Ruling out one variable can rule out those that went into it. After this many rounds, none is tried. */
const rounds = 4

/** `called` are functions that a tag holds and whose results are printed. */
export function planOutput(facts: Facts, printed: AnyNode[], called: AnyNode[], separator: string): Plan {
  const ruledOut = new Set<Binding>()
  const startsEmpty = new Map<Binding, boolean>()
  for (let round = 0; ; round++) {
    const allows = (binding: Binding): boolean => {
      if (round === rounds || ruledOut.has(binding) || facts.sharedScopes.has(binding.scope)) return false
      if (!startsEmpty.has(binding)) startsEmpty.set(binding, !startsAsData(facts.program, binding))
      return startsEmpty.get(binding) ?? false
    }
    const draft: Draft = { ...facts, plan: new Map(), locals: new Map(), lists: new Map(), allows }
    for (const node of printed) planHtml(draft, node, separator)
    for (const node of called) planFunction(draft, node, separator)
    for (const local of draft.locals.values()) local.plan()
    const isPlanned = (use: AnyNode): boolean => /^(?:html|list)$/.test(draft.plan.get(use)?.as ?? '')
    const mixed = [...draft.locals.keys()].filter(
      ({ uses, declaration }) => !uses.every((use) => use === declaration || isPlanned(use)),
    )
    if (!mixed.length) return draft.plan
    for (const binding of mixed) ruledOut.add(binding)
  }
}
