import type { Dialect } from '../../compiler/dialect.ts'
import type { StackRules } from '../../compiler/ir/template.ts'
import { placeOnLines } from './lines.ts'
import { lowerList } from './lower.ts'
import { hasMargins, type Lowering } from './lowering.ts'
import { parse } from './parse.ts'

const rules: StackRules = { match: 'present-key', lookup: 'mustacheLookup', each: 'mustacheEach', objects: 'context' }

export const mustache: Dialect = {
  extensions: ['.mustache'],
  parse(unit) {
    const lowering: Lowering = { unit, section: undefined, dedented: undefined, kept: { length: 0 }, lower: lowerList }
    return { body: lowerList(lowering, placeOnLines(parse(unit))), stack: rules, hasMargins: hasMargins(unit) }
  },
}
