import type { Unit } from '../../compiler/dialect.ts'
import { context, print } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Print, Span } from '../../compiler/ir/nodes.ts'
import { lowerValue } from './filters.ts'
import type { Tag } from './parse.ts'
import { call } from './runtime.ts'
import { stack } from './values.ts'

export function printValue({ settings }: Unit, span: Span, value: Expression, escape: boolean): Print {
  function formatOf(printed: Expression): Expression {
    const html = call(escape && settings.escape ? 'mustacheEscape' : 'mustacheRaw', printed, stack, context('call'))
    return settings.mode === 'string' ? html : call('mustachePending', html, context('call'))
  }
  const printed = context('printed')
  return {
    ...print(span, value, escape),
    format: formatOf(printed),
    fitted: (fit) => ({ format: formatOf(fit(printed)) }),
  }
}

export function lowerPrint(unit: Unit, tag: Tag): Print {
  const { value, through } = lowerValue(unit, tag)
  return { ...printValue(unit, tag, value, tag.sigil === ''), through, path: through ? undefined : tag.name }
}
