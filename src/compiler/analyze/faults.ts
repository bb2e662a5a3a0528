import type { Program } from 'acorn'
import { limits } from '../diagnostics/limits.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { Span } from '../ir/nodes.ts'
import { describeFault, parseProgram, tokensOf, tooDeep, tooLong, type SyntaxFault } from './parser.ts'

const statement = /^(?:const|do|for|if|let|return|switch|throw|try|var|while)\b/

interface Bracket {
  mark: string
  position: number
  /** Where it turns out to have no partner. */
  noticed: number
}

/** The first closing bracket that closes nothing, or else the last one left open. */
function findUnbalanced(text: string): Bracket | undefined {
  const open: Bracket[] = []
  for (const { label, start } of tokensOf(text)) {
    if (label === 'fault') return undefined
    const bracket = { mark: label === '${' ? '{' : label, position: start, noticed: text.length }
    if ('([{'.includes(bracket.mark)) open.push(bracket)
    else if (')]}'.includes(label)) {
      const opener = open.pop()
      if (opener?.mark !== '([{'[')]}'.indexOf(label)]) return { ...(opener ?? bracket), noticed: start }
    }
  }
  return open.at(-1)
}

/** What to say in place of the parser's own words. `tag` is the expression, in parentheses, that holds the fault. */
function explain(text: string, { reason, position }: SyntaxFault, tag: Span | undefined): [string, string?] {
  const rest = text.slice(position, position + 20)
  if (/strict mode|^Invalid number|^Octal/.test(reason)) {
    return [reason, 'Templates compile to modules, so write this as strict JavaScript.']
  }
  if (tag && !tokensOf(text.slice(tag.start + 1, tag.end - 1)).length) {
    return ['This tag is empty', 'Put an expression in it, or remove it.']
  }
  if (statement.test(rest) && (tag || text.slice(0, position).trimEnd().endsWith('=>'))) {
    return ['A statement stands where a value is needed', 'Use a ? b : c, or a function with braces: () => { ... }.']
  }
  if (/^(?:else|catch|finally)\b/.test(rest)) {
    return [reason, 'Put it in the same tag as the } that ends the branch before it, and give that branch braces.']
  }
  if (tag && position === tag.end - 1) return ['This expression is not finished', 'Complete it before the tag ends.']
  return [reason]
}

/** Parses the program of a template, or fails at the place where its author can put it right. */
export function parseOrExplain(
  text: string,
  expressions: Span[],
  origin: (position: number) => number,
  report: Reporter,
): Program {
  try {
    return parseProgram(text)
  } catch (error) {
    const fault = describeFault(error)
    const { reason, position } = fault
    const at = origin(position)
    if (reason === tooDeep) report.fail(at, 'too-large', 'Nesting', `${limits.nesting} levels`)
    if (reason === tooLong)
      report.fail(at, 'too-large', 'The JavaScript of this template', `${limits.tokens.toLocaleString('en')} tokens`)
    // A bracket left open shows as a fault far from its cause. A tag that prints must balance its own; the braces
    // around the whole are ours.
    const tag = expressions.findLast(({ start }) => start <= position)
    const inTag = tag && findUnbalanced(text.slice(tag.start + 1, tag.end - 1))
    const offset = inTag ? tag.start + 1 : text.indexOf('{') + 1
    const bracket = inTag || findUnbalanced(text.slice(offset, -1))
    if (bracket && offset + bracket.position <= position) {
      const [place, closer] = [origin(offset + bracket.position), ')]}'['([{'.indexOf(bracket.mark)]]
      if (!closer) report.fail(place, 'stray-tag', `This ${bracket.mark}`, 'opening bracket')
      if (inTag) report.fail(place, 'unclosed-tag', `This ${bracket.mark}`, `a ${closer} in the same tag`)
      if (position >= text.length - 1 || position >= bracket.noticed + offset || text.startsWith('0(', position)) {
        report.fail(place, 'unclosed-tag', `This ${bracket.mark}`, `a ${closer} where it should end`)
      }
    }
    return report.fail(at, 'invalid-javascript', ...explain(text, fault, tag && position < tag.end ? tag : undefined))
  }
}
