import { tokensOf } from '../../compiler/analyze/parser.ts'
import { nearest } from '../../compiler/diagnostics/nearest.ts'
import type { Dialect, Unit } from '../../compiler/dialect.ts'
import { context } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Print } from '../../compiler/ir/nodes.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { includeRole } from '../shared/includes.ts'
import { checkChain } from '../shared/limits.ts'
import { jsOf, printNode, type ScriptTag } from '../shared/nodes.ts'
import { scanPercent } from '../shared/percent.ts'
import { call } from '../shared/runtime.ts'

/** `x | name` is a filter where a helper has that name, and JavaScript's bitwise or where none has. */
function printFiltered(unit: Unit, tag: ScriptTag): Print {
  const filters: [string, Expression][] = []
  const tokens = tag.code.includes('|') ? tokensOf(tag.code) : []
  if (tokens.at(-1)?.text === ';') tokens.pop()
  let { code } = tag
  for (let [bar, last] = tokens.splice(-2); bar?.text === '|' && last; [bar, last] = tokens.splice(-2)) {
    const name = last.text
    const helper = userHelper(unit, name) ?? unit.library.find(name)
    if (!helper) {
      const meant =
        /^[A-Za-z]{5,}$/.test(name) && nearest(name, [...unit.settings.helpers.keys(), 'uppercase', 'lowercase'])
      if (meant) unit.report.warn(tag.origin + last.start, 'unknown-filter', name, meant)
      break
    }
    checkChain(unit.report, filters.unshift([name, helper]), tag.start)
    code = code.slice(0, bar.start)
  }
  const node = printNode({ ...tag, code }, true)
  if (!filters.length) return node
  const filtered = filters.reduce<Expression>((value, [, helper]) => call(helper, value), context('printed'))
  const format = call('escape', unit.settings.escape ? filtered : call('raw', filtered))
  const path = /^[A-Za-z_$][\w$.]*$/.test(code.trim()) ? code.trim() : undefined
  return {
    ...node,
    format,
    fitted: (fit) => ({ format: call('escape', fit(filtered)) }),
    path,
    through: filters.map(([name]) => name),
  }
}

export const blue: Dialect = {
  extensions: ['.tpl'],
  ownFolderFirst: true,
  parse: (unit) => ({
    script: {
      dataNames: ['data', 'this'],
      trustsLiterals: true,
      listSeparator: ',',
      print: 'escaped',
      include: 'prints',
      roleOf: (naming, node) => includeRole(naming, node, true),
    },
    body: scanPercent(unit, {
      '<%=': (tag) => printFiltered(unit, tag),
      '<%@': (tag) => ({ type: 'Include', start: tag.start, end: tag.end, name: jsOf(tag) }),
      '<%-': (tag) => unit.report.fail(tag.start, 'ambiguous-tag', '<%-', 'ejs', 'lodash'),
    }),
  }),
}
