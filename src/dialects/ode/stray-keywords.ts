import type { Unit } from '../../compiler/dialect.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import { escapeRegExp } from '../shared/escape-regexp.ts'
import { unquoted } from './inner-includes.ts'

const besideMarkup = /(^|>)([ \t]*)((include|extends|block)[ \t]+([^\s<>]+))[ \t]*(?=<|$)/gm

function isBlock({ source, host }: Unit, name: string): boolean {
  const line = new RegExp(`^[ \\t]*block[ \\t]+${escapeRegExp(name)}[ \\t]*$`, 'm')
  return line.test(source) || !!host.someTemplate?.((text) => line.test(text))
}

/** The original obeys `<header>include menu</header>`. Here it is text, which is hardly meant where `menu` exists. */
export function warnOfKeywords(unit: Unit, { start, end }: Span): void {
  for (const found of unit.source.slice(start, end).matchAll(besideMarkup)) {
    const [, mark = '', space = '', words = '', keyword, name = ''] = found
    if (keyword === 'block' ? isBlock(unit, name) : unit.host.find(unquoted(name)))
      unit.report.warn(start + found.index + mark.length + space.length, 'keyword-as-text', words)
  }
}
