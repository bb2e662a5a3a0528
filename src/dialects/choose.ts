import type { Dialect } from '../compiler/dialect.ts'
import { bodiesOfTemplate, walk } from '../compiler/ir/walk.ts'
import type { DialectChoice, DialectName } from './table.ts'

export type DialectLoader = (name: DialectName) => Dialect

/** Warns of the other `.tpl` language's tags. Only those in text count: `[[1]]` inside `<% %>` is an array. */
const withMixedTagWarning = (dialect: Dialect, name: DialectName, opener: string, closer: string): Dialect => ({
  ...dialect,
  parse(unit) {
    const template = dialect.parse(unit)
    let first = Infinity
    for (const body of bodiesOfTemplate(template)) {
      walk(body, (node) => {
        const index = node.type === 'Text' ? node.value.indexOf(opener) : -1
        if (index >= 0) first = Math.min(first, node.start + index)
      })
    }
    if (unit.source.includes(closer, first)) unit.report.warn(first, 'mixed-tags', name)
    return template
  },
})

export function chooseDialect(choice: DialectChoice, source: string, load: DialectLoader): Dialect {
  if (choice !== 'tpl') return load(choice)
  const [percent, bracket] = [source.indexOf('<%'), source.indexOf('[[')]
  if (percent < 0 || bracket < 0) return load(bracket < 0 ? 'blue' : 'brackets')
  return percent < bracket
    ? withMixedTagWarning(load('blue'), 'blue', '[[', ']]')
    : withMixedTagWarning(load('brackets'), 'brackets', '<%', '%>')
}
