import type { Dialect } from '../../compiler/dialect.ts'
import type { StackRules } from '../../compiler/ir/template.ts'
import { lowerDefinitions } from './layout.ts'
import { parse } from './parse.ts'
import { lowerParts } from './tags.ts'

const rules: StackRules = { match: 'whole-path', each: 'barsEach', objects: 'values', enter: 'barsEnter' }

export const handybars: Dialect = {
  extensions: ['.handybars'],
  parse(unit) {
    const parts = parse(unit)
    const definitions = lowerDefinitions(unit, parts)
    const blocks = definitions.length ? ({ precedence: 'chained', definitions } as const) : undefined
    return { body: lowerParts(unit, parts), stack: rules, blocks }
  },
}
