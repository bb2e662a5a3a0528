import { itemName } from '../../compiler/emit/stack.ts'
import { branch, operation, spanOf } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { lowerArgument, lowerHash } from './calls.ts'
import { call, runtime } from './runtime.ts'
import {
  createDeclarations,
  enter,
  lowerInPlace,
  settle,
  variable,
  waits,
  withParams,
  type Frame,
  type Scope,
} from './scope.ts'
import type { Argument, Block, Program } from './syntax.ts'

const lastKey = ({ args: [first] }: Block): string | undefined =>
  first?.type === 'Path' ? first.keys.at(-1) : undefined

/** No built-in gives such a body block parameters. */
const lowerBranch = (scope: Scope, block: Block, program: Program | undefined): Node[] =>
  lowerInPlace(
    withParams(scope, program?.params ?? [], () => undefined),
    block,
    program?.body,
  )

export const lowerIf = (scope: Scope, block: Block, test: Expression): Node[] => [
  branch(block, test, lowerBranch(scope, block, block.program), lowerBranch(scope, block, block.inverse)),
]

/** Renders the body with the value as its context, if `test` passes it. */
export function lowerWith(
  scope: Scope,
  block: Block,
  value: Expression,
  test: (value: Expression) => Expression,
): Node[] {
  const { params = [], body = [] } = block.program ?? {}
  return settle(block, params[0] ?? lastKey(block) ?? 'context', value, (found) => {
    const declarations = createDeclarations(block)
    const inner = withParams(enter(scope, declarations, found), params, (index) => (index ? undefined : found))
    const nodes = declarations.around(scope.lower({ ...inner, nullContext: 'never' }, body))
    return [branch(block, test(found), nodes, lowerBranch(scope, block, block.inverse))]
  })
}

/** `between` is printed before each item but the first. */
export function lowerEach(scope: Scope, block: Block, value: Expression, between: Node[] = []): Node[] {
  const { params = [], body = [] } = block.program ?? {}
  const item = variable(params[0] ?? itemName(lastKey(block)))
  const [index, array] = [variable('index'), variable('items')]
  const [outside, inside] = [createDeclarations(block), createDeclarations(block)]
  const shared = outside.lazy('loop', () => {
    const made = call('createFrame', scope.frame.object())
    return waits(scope) ? { type: 'List', items: [made] } : made
  })
  const object = inside.lazy('frame', () => call(waits(scope) ? 'hbsStepPending' : 'hbsStep', shared(), array, index))
  const frame: Frame = { object, loop: { index, array, outer: scope.frame } }
  const inner = withParams(
    { ...enter(scope, inside, item), frame },
    params,
    (at) => [item, call('hbsKey', array, index)][at],
  )
  const nodes = inside.around(scope.lower(inner, body))
  const otherwise = lowerBranch(scope, block, block.inverse)
  return outside.around([
    {
      type: 'Loop',
      ...spanOf(block),
      value,
      toArray: runtime('hbsItems'),
      array,
      item,
      index,
      looksAhead: frame.loop?.readsLast,
      body: between.length ? [branch(block, index, between), ...nodes] : nodes,
      otherwise,
    },
  ])
}

/** `if`, `unless`, `each` and `with` as branches and loops. */
export function lowerControl(scope: Scope, block: Block, name: string, argument: Argument): Node[] {
  const given = lowerArgument(scope, argument, 'test')
  const value = given.type === 'Literal' ? given : call('hbsLambda', given, scope.context)
  if (name === 'each') return lowerEach(scope, block, value)
  if (name === 'with') return lowerWith(scope, block, value, (found) => call('hbsFilled', found))
  const zero = lowerHash(scope, block).entries.find(([key]) => key === 'includeZero')?.[1]
  const test = zero
    ? call({ type: 'Conditional', test: zero, body: runtime('hbsFilled'), otherwise: runtime('hbsTruthy') }, value)
    : call('hbsTruthy', value)
  return lowerIf(scope, block, name === 'if' ? test : operation('!', test))
}
