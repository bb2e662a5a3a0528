import { context, operation } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { callHelper, helperMissing, lowerOptions, lowerValue, meaningOf, misuse, pathOf } from './calls.ts'
import { lowerControl } from './controls.ts'
import { lowerKitBlock } from './kit-blocks.ts'
import { checkPresent, callIfFunction, lowerPath } from './paths.ts'
import { printValue } from './print.ts'
import { call } from './runtime.ts'
import { contextOf, receiverOf, settle, waits, type Scope } from './scope.ts'
import type { Block } from './syntax.ts'

const controls = new Set(['if', 'unless', 'each', 'with'])

/** `{{#name}}` where no helper has the name. A function in the data gets the bodies first, and its result is the value. */
function lowerSection(scope: Scope, block: Block, name: string | undefined): Node[] {
  const path = pathOf(block)
  const [own, each] = [userHelper(scope.unit, 'blockHelperMissing'), userHelper(scope.unit, 'each')]
  const found = lowerPath(scope, path, 'name', !!own)
  const fallback = helperMissing(scope)
  const given = lowerOptions(scope, { ...block, hash: [] }, name ?? path.text)
  for (const body of given.args) if (body.type === 'Body') body.visits = { value: found, context: scope.context }
  return settle(block, 'options', given, (options) => {
    const value =
      name === undefined
        ? callIfFunction(scope, found)
        : call('hbsInvoke', fallback ? operation('??', found, fallback) : found, receiverOf(scope), options)
    const args = [checkPresent(scope, block, value), contextOf(scope), options, ...(each ? [each] : [])]
    const html: Expression = own
      ? { ...call(own, value, options), receiver: contextOf(scope) }
      : waits(scope)
        ? call('hbsSectionPending', context('call'), ...args)
        : call('hbsSection', ...args)
    return [printValue(scope, block, html, false)]
  })
}

export function lowerBlock(scope: Scope, block: Block): Node[] {
  const meaning = meaningOf(scope, block)
  const print = (value: Expression): Node[] => [printValue(scope, block, value, meaning.kind === 'translate')]
  if (meaning.kind === 'value') return lowerSection(scope, block, meaning.name)
  if (meaning.kind === 'library') return lowerKitBlock(scope, block, meaning)
  if (meaning.kind !== 'built-in' || !controls.has(meaning.name)) return print(lowerValue(scope, block, meaning))
  const { name } = meaning
  const [argument, ...others] = block.args
  if (!argument || others.length)
    return print(
      misuse(
        scope,
        block,
        `#${name} requires exactly one argument`,
        `Write {{#${name} value}}, with a subexpression for anything more.`,
      ),
    )
  // The original's `unless` calls whichever helper is named `if`.
  const ownIf = name === 'unless' && userHelper(scope.unit, 'if')
  if (ownIf) return print(callHelper(scope, { ...block, program: block.inverse, inverse: block.program }, ownIf, name))
  return lowerControl(scope, block, name, argument)
}
