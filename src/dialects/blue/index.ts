import { call, context } from '../../compiler/build.ts'
import { nearest } from '../../compiler/diagnostics/nearest.ts'
import type { Dialect, Unit } from '../../compiler/dialect.ts'
import { userHelper } from '../../compiler/helpers.ts'
import type { Expression, Print } from '../../compiler/ir.ts'
import { checkChain } from '../shared/cursor.ts'
import { jsOf, printNode, type ScriptTag } from '../shared/nodes.ts'
import { scanPercent } from '../shared/percent.ts'

/** `x | name` is a filter where a helper has that name, and JavaScript's bitwise or where none has. */
function printFiltered(unit: Unit, tag: ScriptTag): Print {
  const filters: [string, Expression][] = []
  let { code } = tag
  for (let bar = code.lastIndexOf('|'); bar > 0 && code[bar - 1] !== '|'; bar = code.lastIndexOf('|')) {
    const name = code.slice(bar + 1).trim()
    if (/\/\/[^\n'"`]*$/.test(code.slice(Math.max(0, bar - 200), bar))) break
    const helper = userHelper(unit, name) ?? unit.library.find(name)
    if (!helper) {
      const meant =
        /^[A-Za-z]{5,}$/.test(name) && nearest(name, [...unit.settings.helpers.keys(), 'uppercase', 'lowercase'])
      if (meant) unit.report.warn(tag.origin + bar, 'unknown-filter', name, meant)
      break
    }
    checkChain(unit.report, filters.unshift([name, helper]), tag.start)
    code = code.slice(0, bar)
  }
  const node = printNode({ ...tag, code }, true)
  if (!filters.length) return node
  const filtered = filters.reduce<Expression>((value, [, helper]) => call(helper, value), context('printed'))
  const format = call('escape', unit.settings.escape ? filtered : call('raw', filtered))
  return { ...node, format, through: filters.map(([name]) => name) }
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
    },
    body: scanPercent(unit, {
      tags: {
        '<%=': (tag) => printFiltered(unit, tag),
        '<%@': (tag) => ({ type: 'Include', start: tag.start, end: tag.end, name: jsOf(tag) }),
        '<%-': (tag) => unit.report.fail(tag.start, 'ambiguous-tag'),
      },
    }),
  }),
}
