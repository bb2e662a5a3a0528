import type { Position } from '../position.ts'
import { startScript, type ScriptContent } from './script.ts'
import { styleStart, type StyleContent } from './style.ts'
import { startUrl, type UrlContent } from './url.ts'

/** The language inside an attribute's value or an element, where it is more than text. */
export type Content = ScriptContent | StyleContent | UrlContent | PageContent | KindContent

/** The HTML in `srcdoc`, or in a `<script type="text/template">`. */
export interface PageContent {
  language: 'page'
  /** Absent at its start. */
  position?: Position
}

/** The value of an attribute that decides how others, or the element's content, are read. */
export interface KindContent {
  language: 'kind'
  text: string
}

/** Stands in a name or a kind for what data or raw output gives. */
export const wildcard = '\0'

export const urlAttributes =
  'action background cite codebase data formaction href longdesc manifest ping poster src xlink:href'.split(' ')

const kindAttributes = new Map([
  ['script', 'type'],
  ['meta', 'http-equiv'],
  ['animate', 'attributename'],
  ['set', 'attributename'],
])

const [oneUrl, handler] = [startUrl('one'), startScript('js')]

const mediaElements = new Set(['img', 'source', 'video', 'audio'])
const mediaUrl: UrlContent = { ...oneUrl, isMedia: true }

const byAttribute = new Map<string, Content>([
  ...urlAttributes.map((name) => [name, oneUrl] as const),
  ['srcset', startUrl('srcset')],
  ['imagesrcset', startUrl('srcset')],
  ['style', styleStart],
  ['srcdoc', { language: 'page' }],
])

export function contentOfValue({ tag, attribute, kind }: Position): Content | undefined {
  if (/^on(?!(?:e|ce|line|ly)$)[a-z]+$/.test(attribute)) return handler
  if (attribute === 'data' && tag !== 'object') return undefined
  if (attribute === 'src' && mediaElements.has(tag)) return mediaUrl
  const kindAttribute = kindAttributes.get(tag)
  if (!kindAttribute) return byAttribute.get(attribute)
  if (attribute === kindAttribute) return { language: 'kind', text: '' }
  if (tag === 'meta' && attribute === 'content' && kind === 'refresh') return startUrl('refresh')
  const isAnimated = kindAttribute === 'attributename' && kind !== 'other' && /^(?:from|to|by|values)$/.test(attribute)
  return isAnimated ? startUrl('list') : byAttribute.get(attribute)
}

/** What the value of a script's `type`, of `http-equiv` or of `attributeName` means for the tag. */
export function kindOf(tag: string, { text }: KindContent): Position['kind'] {
  const isUnknown = text.includes(wildcard)
  if (tag === 'meta') return isUnknown || /refresh/i.test(text) ? 'refresh' : 'other'
  if (tag !== 'script') return isUnknown || /href/i.test(text) ? 'href' : 'other'
  if (isUnknown) return 'unknown'
  if (/json|importmap|speculationrules/i.test(text)) return 'json'
  // Consent tools keep a script as `text/plain` until they may run it.
  if (/^\s*$|(?:java|ecma)script|module|partytown|plain/i.test(text)) return 'js'
  return /script|babel|[jt]sx/i.test(text) ? 'unknown' : 'other'
}

export function contentOfElement({ tag, kind, foreign }: Position): Content | undefined {
  if (tag !== 'script') return tag === 'style' ? styleStart : undefined
  // SVG reads entities in a script, which would undo the escaping of an inner page.
  if (kind === 'other') return foreign ? startScript('js', 'lost') : { language: 'page' }
  return startScript(kind === 'json' ? 'json' : 'js', kind === 'unknown' ? 'lost' : 'code')
}
