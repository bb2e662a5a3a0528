import type { Dialect } from '../../compiler/dialect.ts'
import type { ScriptRules } from '../../compiler/ir/template.ts'
import { hostRole } from '../shared/host-names.ts'
import { printNode } from '../shared/nodes.ts'
import { scanPercent, type PercentTags } from '../shared/percent.ts'
import { runtime } from '../shared/runtime.ts'
import { scanPatterns } from './patterns.ts'

const members = new Map([
  ['each', runtime('lodashEach')],
  ['forEach', runtime('lodashEach')],
  ['map', runtime('lodashMap')],
  ['escape', runtime('lodashEscape')],
])

const script: ScriptRules = {
  dataNames: [],
  dataFallbackName: 'obj',
  trustsLiterals: false,
  listSeparator: ',',
  print: 'raw',
  namespace: { name: '_', members },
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
