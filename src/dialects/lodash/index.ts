import type { Dialect } from '../../compiler/dialect.ts'
import type { ScriptRules } from '../../compiler/ir/template.ts'
import { hostRole } from '../shared/host-names.ts'
import { printNode } from '../shared/nodes.ts'
import { scanPercent, type PercentTags } from '../shared/percent.ts'
import { assignUnderscore } from './members.ts'
import { scanPatterns } from './patterns.ts'

const script: ScriptRules = {
  dataNames: [],
  dataFallbackName: 'obj',
  trustsLiterals: false,
  listSeparator: ',',
  print: 'raw',
  ownNames: new Map([['_', assignUnderscore]]),
  roleOf: hostRole,
}

const tags: PercentTags = {
  '<%=': (tag) => printNode(tag, false),
  '${': (tag) => printNode(tag, false),
  '<%-': (tag) => printNode(tag, true),
}

export const lodash: Dialect = {
  extensions: ['.tpl'],
  parse(unit) {
    const { variable, ...patterns } = unit.settings.dialectOptions.lodash ?? {}
    return {
      script: variable ? { ...script, dataNames: [variable], dataFallbackName: undefined } : script,
      body: Object.values(patterns).some(Boolean) ? scanPatterns(unit, patterns) : scanPercent(unit, tags),
    }
  },
}
