import type { Unit } from '../../compiler/dialect.ts'
import type { Span, Text } from '../../compiler/ir/nodes.ts'
import { checkNesting } from '../shared/limits.ts'
import { excerpt } from '../shared/messages.ts'
import { textBetween } from '../shared/nodes.ts'
import { firstDelimiters, type Delimiters } from './settings.ts'

export interface Tag extends Span {
  type: 'Tag'
  /** Empty for an escaped value, and `&` for both raw forms. */
  sigil: string
  name: string
  nameStart: number
  /** Those that it is written in. */
  delimiters: Delimiters
}

/** A pair of tags: a section, an inverted section, a parent or a block. */
export interface Pair {
  type: 'Pair'
  open: Tag
  close: Tag
  parts: Part[]
}

export type Part = Text | Tag | Pair

const sigils = /\s*([#^/>{&=!<$]?)\s*/y

const pairSigils = new Set('#^<$')

function readTag({ source, report }: Unit, start: number, delimiters: Delimiters): Tag {
  const [opener, closer] = delimiters
  sigils.lastIndex = start + opener.length
  const sigil = sigils.exec(source)?.[1] ?? ''
  const nameStart = sigils.lastIndex
  const mark = sigil === '{' ? `}${closer}` : sigil === '=' ? '=' : closer
  const nameEnd = source.indexOf(mark, nameStart)
  const last = nameEnd < 0 || mark === closer ? nameEnd : source.indexOf(closer, nameEnd + 1)
  if (last < 0) {
    const hint = `To print ${opener} as text, change the delimiters first: ${opener}=<% %>=${closer}.`
    report.fail(start, 'unclosed-tag', excerpt(source, start, start + 30), sigil === '=' ? `=${closer}` : mark, hint)
  }
  const name = source.slice(nameStart, nameEnd).trimEnd()
  const end = last + closer.length
  return { type: 'Tag', start, end, sigil: sigil === '{' ? '&' : sigil, name, nameStart, delimiters }
}

function readDelimiters({ report }: Unit, { name, start, delimiters }: Tag): Delimiters {
  const [opener, closer] = name.split(/\s+/, 2)
  if (opener && closer) return [opener, closer]
  const fix = `Put a space between them: ${delimiters[0]}=<% %>=${delimiters[1]}.`
  return report.fail(start, 'invalid-tag', 'This tag must name an opening and a closing delimiter.', fix)
}

const closerOf = ({ name }: Tag, [opener, closer]: Delimiters): string => `${opener}/${name}${closer}`

/** `{{<*name}}` may close with or without its star. */
const closes = (open: Tag, { name }: Tag): boolean =>
  open.name === name || (open.sigil === '<' && open.name.replace(/^\*\s*/, '') === name.replace(/^\*\s*/, ''))

function failToClose({ source, report }: Unit, open: Tag, close: Tag): never {
  const [found, opened] = [excerpt(source, close.start, close.end), excerpt(source, open.start, open.end)]
  if (open.name.split(/\s/, 1)[0] === close.name && !open.name.includes('|')) {
    const fix = 'A section takes only a name. For a Handlebars file, name its language in the `dialects` option.'
    report.fail(open.start, 'invalid-tag', `${opened} is not closed by ${found}.`, fix)
  }
  return report.fail(close.start, 'mismatched-tag', found, opened, closerOf(open, close.delimiters))
}

/** A section with filters may close with its first name alone. */
const closesFiltered = (open: Tag, { name }: Tag): boolean => open.name.split('|', 1)[0]?.trimEnd() === name

export function parse(unit: Unit): Part[] {
  const { source, report } = unit
  const opened: { open: Tag; outer: Part[] }[] = []
  let delimiters = firstDelimiters(unit.settings)
  let parts: Part[] = []
  let at = 0
  for (let start; (start = source.indexOf(delimiters[0], at)) >= 0;) {
    report.count(start)
    const tag = readTag(unit, start, delimiters)
    parts.push(...textBetween(source, at, start))
    at = tag.end
    if (tag.sigil === '=') delimiters = readDelimiters(unit, tag)
    if (pairSigils.has(tag.sigil)) {
      checkNesting(report, opened.push({ open: tag, outer: parts }), start)
      parts = []
    } else if (tag.sigil === '/') {
      const { open, outer } = opened.pop() ?? report.fail(start, 'stray-tag', excerpt(source, start, at), 'opening tag')
      if (!closes(open, tag) && !closesFiltered(open, tag)) failToClose(unit, open, tag)
      outer.push({ type: 'Pair', open, close: tag, parts })
      parts = outer
    } else parts.push(tag)
  }
  const open = opened.pop()?.open
  if (open) report.fail(open.start, 'unclosed-tag', excerpt(source, open.start, open.end), closerOf(open, delimiters))
  return [...parts, ...textBetween(source, at, source.length)]
}
