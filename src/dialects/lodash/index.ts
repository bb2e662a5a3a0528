import type { Dialect } from '../../compiler/dialect.ts'
import type { RuntimeName, ScriptRules } from '../../compiler/ir/nodes.ts'
import { printNode } from '../shared/nodes.ts'
import { scanPercent } from '../shared/percent.ts'

const members = new Map<string, RuntimeName>([
  ['each', 'lodashEach'],
  ['forEach', 'lodashEach'],
  ['map', 'lodashMap'],
  ['escape', 'lodashEscape'],
])

const script: ScriptRules = {
  dataNames: [],
  dataFallbackName: 'obj',
  trustsLiterals: false,
  listSeparator: ',',
  print: 'raw',
  namespace: { name: '_', members },
}

export const lodash: Dialect = {
  extensions: ['.tpl'],
  parse: (unit) => ({
    script,
    body: scanPercent(unit, {
      tags: {
        '<%=': (tag) => printNode(tag, false),
        '${': (tag) => printNode(tag, false),
        '<%-': (tag) => printNode(tag, true),
      },
    }),
  }),
}
