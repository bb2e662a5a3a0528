import { wildcard, type Content } from './content/content.ts'
import { decodeValue } from './content/entities.ts'
import { readScript } from './content/script.ts'
import { atPart } from './content/url.ts'
import { atStart, inText, move, union, type Position, type Positions } from './position.ts'
import { read, readContent } from './tokenizer.ts'

/** What is held is no mark after all, so it is a part of the content. */
export function released(position: Position): Position {
  if (!position.held || (position.state !== 'value' && position.state !== 'raw-text')) return position
  const next = { ...position, held: '' }
  readContent(next, decodeValue(position.held))
  return next
}

const withContent = (position: Position, content: Content): Position => ({ ...position, content })

function pastWord(from: Position): Position {
  const position = released(from)
  const { state, content, held } = position
  if (content?.language === 'kind') return read(position, wildcard)
  if (content?.language === 'script') return read(position, position.quote || state === 'raw-text' ? '0 ' : '0')
  if (content?.language === 'page' && content.position && state !== 'before-value')
    return withContent(position, { ...content, position: pastWord(content.position) })
  if (state !== 'before-value')
    return held || state === 'before-name' || state === 'after-name' ? read(position, 'x') : position
  return { ...position, state: 'value' }
}

/** Past output that is not known. It is taken to be one word where one is due, and otherwise to change nothing. */
export const pastUnknown = (positions: Positions): Positions =>
  positions === atStart ? positions : move(positions, pastWord)

/**
 * Leaves out what a block may change without leaving its place: the attributes that it adds to a tag, how far it gets
 * in a URL, and the last token of a script.
 */
export function widened(from: Position): Position {
  const position = released(from)
  const { content } = position
  if (isInTag(position)) return { ...position, state: 'before-name', attribute: '', held: '' }
  if (content?.language === 'url' && content.form === 'one' && /^(?:start|after-value|path|query)$/.test(content.part))
    return withContent(position, atPart(content, 'after-value'))
  if (content?.language === 'script' && content.mode !== 'lost')
    return withContent(position, {
      ...readScript(content, content.mode === 'code' ? ' ' : ''),
      last: 'unknown',
      isInWord: false,
    })
  if (content?.language === 'style') return withContent(position, { ...content, startsUrl: false })
  if (content?.language === 'kind') return withContent(position, { ...content, text: wildcard })
  return content?.language === 'page'
    ? withContent(position, { ...content, position: widened(content.position ?? inText) })
    : position
}

const isInTag = ({ state }: Position): boolean => state === 'name' || state === 'after-name' || state === 'before-name'

const pastEach = (positions: Positions, past: (position: Position) => Position[]): Positions =>
  positions === atStart ? positions : union([], positions.flatMap(past))

/** The same where no position may be missed: in a tag, raw output may well be empty. */
export const pastRaw = (positions: Positions): Positions =>
  pastEach(positions, (position) => (isInTag(position) ? [position, pastWord(position)] : [pastWord(position)]))

/** Past a block that is not known yet. It is checked where it is written, against `widened`. */
export const pastBlock = (positions: Positions): Positions =>
  pastEach(positions, (position) => {
    const past = released(position)
    if (past.content?.language === 'url' && past.content.part !== 'start') return [past]
    return isInTag(position) ? [position, widened(position)] : [widened(position)]
  })
