import { contentOfValue, kindOf, wildcard } from './content/content.ts'
import { decodeValue, openEntity } from './content/entities.ts'
import { readScript } from './content/script.ts'
import { readStyle } from './content/style.ts'
import { readUrl } from './content/url.ts'
import { endTag, isForeign, rawTextElements } from './elements.ts'
import { atStart, inText, move, unknownPosition, type Position, type Positions, type State } from './position.ts'

/** Reads on from `at`, changes the position, and returns how far it got. */
type Step = (position: Position, text: string, at: number) => number

const rawTextEnds = new Map([...rawTextElements].map((tag) => [tag, new RegExp(`</${tag}[\\t\\n\\f\\r />]`, 'gi')]))

/** After `<!--` and `<script`, a script's end tag only undoes the second. SVG has markup there instead. */
const scriptMarks = /<\/?script[\t\n\f\r />]|<!(?=--)|-->/gi
const firstScriptMarks = /<\/script[\t\n\f\r />]|<!(?=--)/gi
const foreignMarks = /<\/(?:script|style)[\t\n\f\r />]|<!\[CDATA\[|\]\]>|<(?:[a-z?]|!--|\/[a-z]+>)/gi
const cutMarks = /<(?:\/?[a-z]{0,8}|!-?|!\[[a-z]{0,5})$/i

/** Longer than any name that matters here. */
const longest = 16
const longestKind = 48

const spaces = /[\t\n\f\r ]*/y
const spacesAndSlashes = /[\t\n\f\r /]*/y
const tagName = /[^\t\n\f\r />]*/y
const attributeName = /[^\t\n\f\r />=]*/y
const unquoted = /[^\t\n\f\r >]*/y
const commentEnd = /--!?>/g
/** Most markup is text and whole tags that change nothing, so one match gets past a long stretch of it. */
const plainMarkup = new RegExp(
  `[^<]*(?:</?(?!pre|svg|math|${[...rawTextElements].join('|')})[a-z][a-z\\d-]*(?: [a-z-]+(?:="[^"]*")?){0,20} ?/?>[^<]*){0,100}`,
  'y',
)

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex : at
}

function extend(position: Position, name: string, more: string): string {
  if (more && name.endsWith(wildcard)) position.fault = 'name-goes-on'
  return (name + more).slice(0, longest).toLowerCase()
}

function enter(position: Position, state: State, at: number): number {
  position.state = state
  return at
}

function hold(position: Position, text: string, from: number): number {
  position.held = text.slice(from)
  return text.length
}

/** A loop that opens an inner page in each round must still come to rest. */
const deepestPage = 2

const pagesIn = (position: Position | undefined): number =>
  position?.content?.language === 'page' ? 1 + pagesIn(position.content.position) : 0

/** Hands text, with its entities read, to the language that the value or the element holds. */
export function readContent(position: Position, text: string): void {
  const { content } = position
  if (content?.language === 'script') position.content = readScript(content, text)
  if (content?.language === 'style') position.content = readStyle(content, text)
  if (content?.language === 'kind') position.content = { ...content, text: (content.text + text).slice(-longestKind) }
  if (content?.language === 'url') {
    const url = (position.content = readUrl(content, text))
    if (url.language === 'url' && url.part === 'value-is-scheme') position.fault = url.part
  }
  if (content?.language === 'page') {
    const next = read(content.position ?? inText, text)
    const inner = pagesIn(next) < deepestPage ? next : unknownPosition
    position.fault ||= inner.fault
    position.content = { ...content, position: inner.fault ? { ...inner, fault: '' } : inner }
  }
}

function endAttribute(position: Position, at: number): number {
  const { content, kind } = position
  if (content?.language === 'kind' && (!kind || kind === 'printed')) position.kind = kindOf(position.tag, content)
  if (kind === 'printed' && position.kind === 'refresh') position.fault = 'late-refresh'
  position.attribute = position.quote = ''
  position.content = undefined
  return enter(position, 'before-name', at)
}

function readRawMark(position: Position, mark: string): void {
  const { kind } = position
  if (isForeign(position)) {
    if (mark === ']]>') position.kind = ''
    else if (mark === '<![CDATA[') position.kind = 'cdata'
    else if (kind) readContent(position, mark)
    else position.state = 'unknown'
    return
  }
  readContent(position, mark)
  if (mark === '-->') position.kind = ''
  else if (mark[1] === '/' || (mark === '<!' && !kind)) position.kind = '<!--'
  else if (mark !== '<!' && kind) position.kind = '<!--<script'
}

function readRawText(position: Position, text: string, at: number): number {
  const { tag, kind } = position
  const hasEntities = isForeign(position) && !kind
  const pattern = isForeign(position)
    ? foreignMarks
    : tag === 'script'
      ? kind
        ? scriptMarks
        : firstScriptMarks
      : (rawTextEnds.get(tag) ?? commentEnd)
  pattern.lastIndex = at
  const found = pattern.exec(text)
  const tail = text.slice(Math.max(at, text.length - longest))
  const cut = found
    ? ''
    : (cutMarks.exec(tail)?.[0] ?? (hasEntities ? openEntity(tail) : kind && /--?$|\]\]?$/.exec(tail)?.[0]))
  const before = text.slice(at, found?.index ?? text.length - (cut?.length ?? 0))
  readContent(position, hasEntities ? decodeValue(before) : before)
  if (!found) return hold(position, text, at + before.length)
  const [mark] = found
  const end = found.index + mark.length
  if (mark.slice(1, -1).toLowerCase() !== `/${tag}` || kind === '<!--<script' || kind === 'cdata') {
    readRawMark(position, mark)
    return end
  }
  ;[position.tag, position.kind] = [`/${tag}`, '']
  return endAttribute(position, end - 1)
}

const steps: Record<State, Step> = {
  unknown: (_, text) => text.length,
  text(position, text, from) {
    const at = position.foreign ? skip(/[^<]*/y, text, from) : skip(plainMarkup, text, from)
    if (at === text.length) return at
    const mark = text.slice(at, at + 6)
    if (mark === '</' || '<!---'.startsWith(mark)) return hold(position, text, at)
    if (mark.startsWith('<!--')) return enter(position, 'comment', skip(/<!(?=---?>)|<!--/y, text, at))
    if (!/^<\/?[a-z]/i.test(mark)) return /^<[!?/]/.test(mark) ? enter(position, 'declaration', at) : at + 1
    position.tag = mark[1] === '/' ? '/' : ''
    return enter(position, 'tag-name', at + 1 + position.tag.length)
  },
  'raw-text': readRawText,
  comment(position, text, at) {
    const end = skip(commentEnd, text, at)
    if (end > at) return enter(position, 'text', end)
    position.held = /--!$|--?$/.exec(text.slice(Math.max(at, text.length - 3)))?.[0] ?? ''
    return text.length
  },
  declaration(position, text, at) {
    const end = text.indexOf('>', at)
    return end < 0 ? text.length : enter(position, 'text', end + 1)
  },
  'tag-name'(position, text, at) {
    const end = skip(tagName, text, at)
    position.tag = extend(position, position.tag, text.slice(at, end))
    return end < text.length ? enter(position, 'before-name', end) : end
  },
  'before-name'(position, text, from) {
    const at = skip(spacesAndSlashes, text, from)
    const isAfterSlash = at > from && text[at - 1] === '/'
    if (at === text.length) return isAfterSlash ? hold(position, text, at - 1) : at
    if (text[at] === '>') return (endTag(position, isAfterSlash), at + 1)
    position.attribute = text.charAt(at).toLowerCase()
    return enter(position, 'name', at + 1)
  },
  name(position, text, at) {
    const end = skip(attributeName, text, at)
    position.attribute = extend(position, position.attribute, text.slice(at, end))
    return end < text.length ? enter(position, 'after-name', end) : end
  },
  'after-name'(position, text, from) {
    const at = skip(spaces, text, from)
    if (at === text.length) return at
    if (text[at] !== '=') return endAttribute(position, at)
    position.content = contentOfValue(position)
    return enter(position, 'before-value', at + 1)
  },
  'before-value'(position, text, from) {
    const at = skip(spaces, text, from)
    if (at === text.length) return at
    position.quote = text[at] === '"' || text[at] === "'" ? text.charAt(at) : ''
    return enter(position, 'value', at + position.quote.length)
  },
  value(position, text, at) {
    const { quote, content } = position
    const end = quote ? text.indexOf(quote, at) : skip(unquoted, text, at)
    if (end < 0 || end === text.length) {
      const stop = text.length - (content ? openEntity(text.slice(at)).length : 0)
      if (content) readContent(position, decodeValue(text.slice(at, stop)))
      return hold(position, text, stop)
    }
    // The rest of a value matters only if it can change the meaning of something else.
    if (content?.language === 'kind' || (content && !at)) readContent(position, decodeValue(text.slice(at, end)))
    return endAttribute(position, end + quote.length)
  },
}

/** The tokenizer of the HTML standard, less what tells no two places apart here. It can stop at any character. */
export function read(from: Position, more: string): Position {
  const text = from.held + more
  // Copied by name, which is faster than a spread.
  const { state, tag, attribute, quote, content, kind, foreign, pre, fault } = from
  const position = { state, tag, attribute, quote, content, kind, foreign, pre, held: '', fault }
  for (let at = 0; at < text.length;) at = steps[position.state](position, text, at)
  return position.state === 'text' && !(position.pre || position.held || position.foreign || position.fault)
    ? inText
    : position
}

export const advance = (positions: Positions, text: string): Positions =>
  positions === atStart && skip(plainMarkup, text, 0) === text.length
    ? positions
    : move(positions, (position) => read(position, text))
