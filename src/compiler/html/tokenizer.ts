import { classifyUrl, decodeValue, holdsScript, holdsUrl } from './attributes.ts'
import { atStart, inText, move, type Position, type Positions, type State } from './position.ts'
import { advanceScript } from './script-state.ts'

/** Reads on from `at`, changes the position, and returns how far it got. */
type Step = (position: Position, text: string, at: number) => number

const rawTextEnds = new Map(
  'script style textarea title iframe noembed noframes xmp'
    .split(' ')
    .map((tag) => [tag, new RegExp(`</${tag}[\\t\\n\\f\\r />]`, 'gi')]),
)

/** A loop that opens one in each round must still come to rest. */
const deepestPre = 4

/** Longer than any name or scheme that matters here. */
const longest = 16

const spaces = /[\t\n\f\r ]*/y
const spacesAndSlashes = /[\t\n\f\r /]*/y
const tagName = /[^\t\n\f\r />]*/y
const attributeName = /[^\t\n\f\r />=]*/y
const unquoted = /[^\t\n\f\r >]*/y
const commentEnd = /--!?>/g
/** Most markup is text and whole tags that change nothing, so one match gets past a long stretch of it. */
const plainMarkup = new RegExp(
  `[^<]*(?:</?(?!pre|${[...rawTextEnds.keys()].join('|')})[a-z][a-z\\d-]*(?: [a-z-]+(?:="[^"]*")?){0,20} ?/?>[^<]*){0,100}`,
  'y',
)

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex : at
}

const extend = (name: string, more: string): string => (name + more).slice(0, longest).toLowerCase()

function enter(position: Position, state: State, at: number): number {
  position.state = state
  return at
}

function hold(position: Position, text: string, from: number): number {
  position.held = text.slice(from)
  return text.length
}

function endTag(position: Position, at: number): number {
  const { tag } = position
  if (tag === 'pre') position.pre = Math.min(position.pre + 1, deepestPre)
  if (tag === '/pre' && position.pre) position.pre--
  if (rawTextEnds.has(tag)) return enter(position, 'raw-text', at)
  position.tag = ''
  return enter(position, 'text', at)
}

function endAttribute(position: Position, at: number): number {
  position.attribute = position.quote = position.prefix = ''
  position.script = 'code'
  return enter(position, 'before-name', at)
}

const steps: Record<State, Step> = {
  unknown: (_, text) => text.length,
  text(position, text, from) {
    const at = skip(plainMarkup, text, from)
    if (at === text.length) return at
    const mark = text.slice(at, at + 6)
    if (mark === '</' || '<!---'.startsWith(mark)) return hold(position, text, at)
    if (mark.startsWith('<!--')) return enter(position, 'comment', skip(/<!(?=---?>)|<!--/y, text, at))
    if (!/^<\/?[a-z]/i.test(mark)) return /^<[!?/]/.test(mark) ? enter(position, 'declaration', at) : at + 1
    position.tag = mark[1] === '/' ? '/' : ''
    return enter(position, 'tag-name', at + 1 + position.tag.length)
  },
  'raw-text'(position, text, at) {
    const { tag } = position
    const end = skip(rawTextEnds.get(tag) ?? commentEnd, text, at)
    if (end > at) {
      position.tag = `/${tag}`
      return endAttribute(position, end - 1)
    }
    const last = text.lastIndexOf('<')
    const stop = last >= at && `</${tag}`.startsWith(extend('', text.slice(last))) ? last : text.length
    if (tag === 'script') position.script = advanceScript(position.script, text.slice(at, stop))
    return hold(position, text, stop)
  },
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
    position.tag = extend(position.tag, text.slice(at, end))
    return end < text.length ? enter(position, 'before-name', end) : end
  },
  'before-name'(position, text, from) {
    const at = skip(spacesAndSlashes, text, from)
    if (at === text.length) return at
    if (text[at] === '>') return endTag(position, at + 1)
    position.attribute = extend('', text.charAt(at))
    return enter(position, 'name', at + 1)
  },
  name(position, text, at) {
    const end = skip(attributeName, text, at)
    position.attribute = extend(position.attribute, text.slice(at, end))
    return end < text.length ? enter(position, 'after-name', end) : end
  },
  'after-name'(position, text, from) {
    const at = skip(spaces, text, from)
    if (at === text.length) return at
    return text[at] === '=' ? enter(position, 'before-value', at + 1) : endAttribute(position, at)
  },
  'before-value'(position, text, from) {
    const at = skip(spaces, text, from)
    if (at === text.length) return at
    position.quote = text[at] === '"' || text[at] === "'" ? text.charAt(at) : ''
    return enter(position, 'value', at + position.quote.length)
  },
  value(position, text, at) {
    const { attribute, quote, prefix } = position
    const end = quote ? text.indexOf(quote, at) : skip(unquoted, text, at)
    if (end >= 0 && end < text.length) return endAttribute(position, end + quote.length)
    if (holdsScript(attribute)) position.script = advanceScript(position.script, decodeValue(text.slice(at)))
    else if (holdsUrl(attribute))
      position.prefix = classifyUrl(
        extend('', (prefix + decodeValue(text.slice(at))).replace(/[\t\n\r]/g, '').trimStart()),
      )
    return text.length
  },
}

/** The tokenizer of the HTML standard, less what tells no two places apart here. It can stop at any character. */
function read(from: Position, more: string): Position {
  const text = from.held + more
  // Copied by name, which is faster than a spread.
  const { state, tag, attribute, quote, prefix, script, pre } = from
  const position = { state, tag, attribute, quote, prefix, script, pre, held: '' }
  for (let at = 0; at < text.length;) at = steps[position.state](position, text, at)
  return position.state === 'text' && !position.pre && !position.held ? inText : position
}

export const advance = (positions: Positions, text: string): Positions =>
  positions === atStart && skip(plainMarkup, text, 0) === text.length
    ? positions
    : move(positions, (position) => read(position, text))

const awaitWord = new Set<State>(['before-name', 'after-name', 'before-value'])

/** Past output that is not known yet. It is taken to be one word where one is due, and otherwise to change nothing. */
export const pastUnknown = (positions: Positions): Positions =>
  positions === atStart
    ? positions
    : move(positions, (position) => (position.held || awaitWord.has(position.state) ? read(position, 'x') : position))
