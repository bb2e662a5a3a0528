import { itemName } from '../../compiler/emit/stack.ts'
import { branch, operation, spanOf } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Loop, Node } from '../../compiler/ir/nodes.ts'
import { lowerArgument, lowerHash } from './calls.ts'
import { checkPresent, isLoopPosition, callIfFunction } from './paths.ts'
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

/** The body of an `if` or an `else`. Any names after `as |` are undefined there. */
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
  const loop: Frame['loop'] = {
    index,
    array,
    outer: scope.frame,
    readsPosition: params.length > 1 || between.length > 0,
  }
  const declarations = createDeclarations(block)
  let shared: Loop['shared']
  const object = declarations.lazy('frame', () => {
    const made = call('createFrame', scope.frame.object())
    shared = { variable: variable('loop'), value: waits(scope) ? { type: 'List', items: [made] } : made }
    return call(waits(scope) ? 'hbsStepPending' : 'hbsStep', shared.variable, array, index)
  })
  const inner = { ...enter(scope, declarations, item), frame: { object, loop } }
  const nodes = declarations.around(
    scope.lower(
      withParams(inner, params, (at) => [item, call('hbsKey', array, index)][at]),
      body,
    ),
  )
  return [
    {
      type: 'Loop',
      ...spanOf(block),
      value,
      toArray: runtime('hbsItems'),
      parameters: shared || loop.readsPosition ? [item, index, array] : [item],
      shared,
      looksAhead: loop.readsLast,
      body: between.length ? [branch(block, index, between), ...nodes] : nodes,
      otherwise: lowerBranch(scope, block, block.inverse),
    },
  ]
}

/** `if`, `unless`, `each` and `with` as branches and loops. */
export function lowerControl(scope: Scope, block: Block, name: string, argument: Argument): Node[] {
  const given = lowerArgument(scope, argument, 'test')
  const value =
    given.type === 'Literal' || (argument.type === 'Path' && isLoopPosition(scope, argument))
      ? given
      : checkPresent(scope, argument, callIfFunction(scope, given))
  if (name === 'each') return lowerEach(scope, block, value)
  if (name === 'with') return lowerWith(scope, block, value, (found) => call('hbsFilled', found))
  const zero = lowerHash(scope, block).entries.find(([key]) => key === 'includeZero')?.[1]
  const test = zero
    ? call({ type: 'Conditional', test: zero, body: runtime('hbsFilled'), otherwise: runtime('hbsTruthy') }, value)
    : call('hbsTruthy', value)
  return lowerIf(scope, block, name === 'if' ? test : operation('!', test))
}
