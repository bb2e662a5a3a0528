import type { Content } from '../content/content.ts'
import { decodeValue } from '../content/entities.ts'
import { keepsQuotes } from '../guards.ts'
import { inText, type Position } from '../position.ts'
import { read } from '../tokenizer.ts'
import { released } from '../unknown-output.ts'
import { fitKind, fitScript, fitStyle, fitUrl, type ContentFit } from './contents.ts'
import { joinFits, type Fit, type Hints, type Step } from './fit.ts'
import { fitAttributeName, fitTagName } from './names.ts'
import type { Refusal } from './refusals.ts'

const asText = (position: Position): Fit => ({ steps: [], takesMarkup: true, after: [position] })

/** Adds what the attribute or the element around a value needs. */
function followedBy(fit: Fit, step: Step): Fit {
  const family = fit.family && `${fit.family} ${step}`
  return { ...fit, steps: [...fit.steps, step], family, takesMarkup: false }
}

function fitLanguage(
  content: Exclude<Content, { language: 'page' }>,
  hints: Hints,
  followsMark: boolean,
): ContentFit | Refusal {
  if (content.language === 'script') return fitScript(content, hints, followsMark)
  if (content.language === 'url') return fitUrl(content, hints, followsMark)
  if (followsMark) return 'unfinished-mark'
  return content.language === 'style' ? fitStyle(content, hints) : fitKind()
}

function fitContent(from: Position, given: Hints): Fit | Refusal {
  const position = released(from)
  const { content, state } = position
  if (!content) return asText(position)
  const hints = state === 'raw-text' ? given : { ...given, next: decodeValue(given.next) }
  const followsMark = !!from.held || from.kind.startsWith('<!--')
  if (content.language === 'page') {
    const fit = from.held.startsWith('&') ? 'unfinished-mark' : fitPosition(content.position ?? inText, hints)
    if (typeof fit === 'string') return fit
    const after = fit.after.map((inner) => ({ ...position, content: { ...content, position: inner } }))
    return state === 'raw-text' ? { ...fit, after } : followedBy({ ...fit, after }, 'escape')
  }
  // In a URL, the mark may be an entity that is yet to give the first letter of a scheme.
  const fit = fitLanguage(from.content?.language === 'url' ? from.content : content, hints, followsMark)
  if (typeof fit === 'string') return fit
  if (fit.takesValue && /^&./.test(from.held)) return 'unfinished-mark'
  return { ...fit, after: [{ ...position, content: fit.after }, ...(fit.mayBeEmpty ? [from] : [])] }
}

function fitValue(position: Position, hints: Hints): Fit | Refusal {
  const { state, tag, attribute, kind, quote } = position
  const mayRefresh = tag === 'meta' && attribute === 'content' && !kind
  const fit = fitContent({ ...position, state: 'value', kind: mayRefresh ? 'printed' : kind }, hints)
  if (typeof fit === 'string') return fit
  if (quote) return keepsQuotes(hints.guard) && !fit.steps.length ? followedBy(fit, 'unchanged') : fit
  if (state === 'value' || /^[^\t\n\f\r >]/.test(hints.next)) return followedBy(fit, 'unquoted')
  if (!hints.next && !fit.takesValue) return 'unquoted-start'
  return followedBy(fit, 'unquotedWhole')
}

function fitRawText(position: Position, hints: Hints): Fit | Refusal {
  if (!position.content) return position.held ? 'unfinished-mark' : asText(position)
  const fit = fitContent(position, hints)
  // A browser reads no entities there.
  return typeof fit === 'string' || position.content.language === 'page' ? fit : followedBy(fit, 'raw')
}

export function fitPosition(position: Position, hints: Hints): Fit | Refusal {
  switch (position.state) {
    case 'text':
      if (!position.held) return asText(position)
      return position.held === '<' || position.held === '</' ? fitTagName(position) : fitComment(position, hints)
    case 'raw-text':
      return fitRawText(position, hints)
    case 'comment':
      return fitComment(position, hints)
    case 'declaration':
      return asText(position)
    case 'tag-name':
      return fitTagName(position)
    case 'before-name':
    case 'name':
    case 'after-name':
      return fitAttributeName(position, hints)
    case 'before-value':
    case 'value':
      return fitValue(position, hints)
    case 'unknown':
      return 'unknown'
  }
}

/** Before a `>` of the template, a value that ends in `--` would end the comment. */
function fitComment(position: Position, { next }: Hints): Fit | Refusal {
  if (position.state === 'text' && !position.held.startsWith('<!--')) return 'unfinished-mark'
  return {
    steps: /^[-!]*(?:>|$)/.test(next) ? ['commentText'] : [],
    takesMarkup: true,
    after: [position, read(position, 'x')],
  }
}

export const fitPositions = (at: readonly Position[], hints: Hints): Fit | Refusal =>
  joinFits(at.map((position) => fitPosition(position, hints)))
