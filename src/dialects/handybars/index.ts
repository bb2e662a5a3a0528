import type { Dialect } from '../../compiler/dialect.ts'
import type { StackRules } from '../../compiler/ir/nodes.ts'
import { lowerDefinitions } from './layout.ts'
import { parse } from './parse.ts'
import { lowerParts } from './tags.ts'

const rules: StackRules = {
  match: 'whole-path',
  items: 'barsItems',
  itemsTakeHead: false,
  each: 'barsEach',
  open: false,
}

export const handybars: Dialect = {
  extensions: ['.handybars'],
  parse(unit) {
    const parts = parse(unit)
    const lowering = { unit, pushed: false }
    const definitions = lowerDefinitions(lowering, parts)
    const blocks = definitions.length ? ({ precedence: 'chained', definitions } as const) : undefined
    return { body: lowerParts(lowering, parts), stack: rules, blocks }
  },
}
