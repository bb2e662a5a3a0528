import type { Details, DiagnosticCode } from '../../compiler/diagnostics/catalogue.ts'
import type { Reporter } from '../../compiler/diagnostics/reporter.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import { escapeRegExp } from '../shared/escape-regexp.ts'
import { stringLocator } from '../shared/json.ts'
import { checkChain } from '../shared/limits.ts'
import { findTagEnd } from '../shared/tag-end.ts'
import type { Context } from './context.ts'
import type { JsonString } from './fields.ts'
import type { Options } from './options.ts'

/** Text that may hold molds: a JSON string, or a raw inlay. */
export interface Passage extends Span {
  text: string
  /** From an index in the text to an offset in the file. */
  locate(index: number): number
}

/** Its span is in the passage's text. */
export interface Mold extends Span {
  /** What stands between the marks. */
  code: string
  origin: number
  /** `undefined` for a call. */
  path: string[] | undefined
}

export const passageOf = ({ file }: Context, { start, end, value }: JsonString): Passage => ({
  start,
  end,
  text: value,
  locate: stringLocator(file.source, start),
})

export const spanInFile = ({ locate }: Passage, { start, end }: Span): Span => ({
  start: locate(start),
  end: locate(end),
})

const letter = String.raw`[\p{L}\p{M}\p{N}_$]`
const pathOf = (key: string): string => String.raw`${key}(?:\.${key}|\[\d+\])*`

function patternOf(alias: Options['alias']): RegExp {
  if (typeof alias === 'string') {
    // With no closing mark, a dot or hyphen at the end is punctuation, and `$5` is a price.
    const prefix = escapeRegExp(alias)
    const word = `(?:(?!${prefix})${letter})+`
    return new RegExp(String.raw`(${prefix})(?!\d)(${pathOf(`${word}(?:-${word})*`)})`, 'gu')
  }
  const [opener, closer] = alias.map(escapeRegExp)
  const key = `(?:(?!${opener}|${closer})(?:${letter}|[-@:]))+`
  const callee = String.raw`(?:(?!${opener})(?:${letter}|\.))+\(`
  return new RegExp(String.raw`(${opener}\s*)(?:(${pathOf(key)})\s*${closer}|(?=${callee}))`, 'gu')
}

const patterns = new WeakMap<Options, RegExp>()

export const splitPath = (path: string): string[] => path.replace(/\[(\d+)\]/g, '.$1').split('.')

/** Whatever only looks like a mold stays text, as in the original. */
export function findMolds({ options, file }: Context, { text, locate }: Passage): Mold[] {
  const pattern = patterns.get(options) ?? patternOf(options.alias)
  patterns.set(options, pattern)
  const fail = <Code extends DiagnosticCode>(index: number, code: Code, ...details: Details<Code>): never =>
    file.report.fail(locate(index), code, ...details)
  const report: Reporter = { ...file.report, fail, count: (index) => file.report.count(locate(index)) }
  const molds: Mold[] = []
  pattern.lastIndex = 0
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    const [, opening = '', written] = found
    const [start, origin] = [found.index, found.index + opening.length]
    if (written) {
      const path = splitPath(written)
      report.count(start)
      checkChain(report, path.length, start)
      molds.push({ start, end: pattern.lastIndex, origin, code: written, path })
    } else {
      const [opener = '', closer = ''] = options.alias
      const hint = 'To print it as text, give this node another alias in its options.'
      const end = findTagEnd(text, { start, opener, closer, hint }, report)
      pattern.lastIndex = end + closer.length
      molds.push({ start, end: pattern.lastIndex, origin, code: text.slice(origin, end), path: undefined })
    }
  }
  return molds
}

/** The mold that is the whole of the passage, if there is one. */
export function onlyMold(context: Context, passage: Passage): Mold | undefined {
  const [mold] = findMolds(context, passage)
  return mold && mold.end - mold.start === passage.text.trim().length ? mold : undefined
}
