import type { Dialect } from '../../compiler/dialect.ts'
import type { ScriptRules } from '../../compiler/ir/template.ts'
import { printNode } from '../shared/nodes.ts'
import { scanPercent } from '../shared/percent.ts'
import { runtime } from '../shared/runtime.ts'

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
