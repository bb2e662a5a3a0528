import { words } from '../analyze/words.ts'
import { contentOfElement } from './content/content.ts'
import type { Position } from './position.ts'

/** The elements whose content is not markup. In SVG only the first two are read so. */
export const rawTextElements = words('script style textarea title iframe noembed noframes xmp')

/** Inside SVG or MathML, these hold HTML. */
const holdingHtml = words('foreignobject desc title mi mn mo ms mtext')

/** A browser closes all SVG and MathML before one of these. */
const onlyHtml = words(
  'b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ' +
    'ol p pre ruby s small span strike strong sub sup table tt u ul var /br /p',
)

/** A loop that opens an element in each round must still come to rest. */
const deepest = 4

export const isForeign = ({ foreign }: Position): boolean => foreign.endsWith('s')

function foreignAfter(position: Position, closesItself: boolean): string {
  const { tag, foreign } = position
  const open = (mark: string): string => (closesItself || foreign.length >= deepest ? foreign : foreign + mark)
  if (tag === 'svg' || tag === 'math') return open('s')
  if (tag === '/svg' || tag === '/math') return foreign.replace(/sh*$/, '')
  if (!isForeign(position)) return tag[0] === '/' && holdingHtml.has(tag.slice(1)) ? foreign.slice(0, -1) : foreign
  return holdingHtml.has(tag) ? open('h') : onlyHtml.has(tag) ? foreign.replace(/s+$/, '') : foreign
}

/** Moves a position past the `>` of its tag. */
export function endTag(position: Position, closesItself: boolean): void {
  const { tag } = position
  const isRawText = isForeign(position)
    ? !closesItself && (tag === 'script' || tag === 'style')
    : rawTextElements.has(tag)
  if (tag === 'pre') position.pre = Math.min(position.pre + 1, deepest)
  if (tag === '/pre' && position.pre) position.pre--
  if (isRawText) position.content = contentOfElement(position)
  else [position.foreign, position.tag] = [foreignAfter(position, closesItself), '']
  position.kind = ''
  position.state = isRawText ? 'raw-text' : 'text'
}
