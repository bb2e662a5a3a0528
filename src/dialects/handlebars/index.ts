import type { Dialect, Unit } from '../../compiler/dialect.ts'
import { context, literal } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import type { Template } from '../../compiler/ir/template.ts'
import { textBetween } from '../shared/nodes.ts'
import { lowerBlock } from './blocks.ts'
import { lowerValue, pathOf } from './calls.ts'
import { findInlineNames, withInlines } from './inlines.ts'
import { parse } from './parse.ts'
import { isIndentable, lowerPartial } from './partials.ts'
import { isLoopPosition } from './paths.ts'
import { printValue } from './print.ts'
import { call } from './runtime.ts'
import { createDeclarations, member, type Level, type Scope } from './scope.ts'
import type { Statement } from './syntax.ts'
import { trimWhitespace } from './whitespace.ts'

function lowerStatement(scope: Scope, node: Statement): Node[] {
  switch (node.type) {
    case 'Content':
      return textBetween(scope.unit.source, node.start, node.end)
    case 'Output':
      return [printValue(scope, node, lowerValue(scope, node), node.escape, isLoopPosition(scope, pathOf(node)))]
    case 'Block':
      return lowerBlock(scope, node)
    case 'Partial':
      return lowerPartial(scope, node)
    default:
      return []
  }
}

function lower(scope: Scope, body: Statement[]): Node[] {
  return withInlines(scope, body, (inner) => {
    const nodes: Node[] = []
    for (const node of body) nodes.push(...lowerStatement(inner, node))
    return nodes
  })
}

function lowerTemplate(unit: Unit): Template {
  const options = unit.settings.dialectOptions.handlebars ?? {}
  const body = parse(unit)
  trimWhitespace(unit.source, body, !options.ignoreStandalone)

  const [data, given, span] = [context('head'), context('call'), { start: 0, end: 0 }]
  const declarations = createDeclarations(span)
  const inherited = (): Expression => (options.compat ? member(span, given, 'contexts') : literal(undefined))
  const outer: Level = { context: literal(undefined), stack: inherited }
  const stack = declarations.lazy('contexts', () => call('hbsPush', data, inherited()))
  const scope: Scope = {
    unit,
    options,
    isIndentable: isIndentable(unit, options),
    context: data,
    nullContext: undefined,
    level: { context: data, stack, outer, isOutermost: !options.compat },
    around: outer,
    frame: { object: declarations.lazy('frame', () => call('hbsData', data, given)) },
    params: new Map(),
    call: () => given,
    inlines: new Set(),
    mayBeInline: findInlineNames(unit),
    definer: declarations.lazy('definer', () => ({ type: 'Dictionary', entries: [] })),
    lower,
  }
  return { body: declarations.around(lower(scope, body)), isIndentable: scope.isIndentable }
}

export const handlebars: Dialect = {
  extensions: ['.hbs', '.handlebars'],
  parse: lowerTemplate,
}
