import type { Position, Positions } from '../../compiler/html/position.ts'
import { advance } from '../../compiler/html/tokenizer.ts'
import type { Span } from '../../compiler/ir/nodes.ts'

/** A URL in the CSS or the JavaScript of a page. */
export interface CodeUrl extends Span {
  language: 'css' | 'js'
  /** `false` if a tag of the template goes on with it. */
  isWhole: boolean
}

const inCss = /(?:\burl\(\s*(?:["']|&quot;)?|@import\s*["'])((?:(?!&quot;)[^"'()#\s]|(?<=\S) (?=[\w-]))+)/gi
const inScript = /\b(?:from|import\s*\(?)\s*["'](\.\.?\/[^"'\n]*)/g

const isCss = ({ state, tag, attribute }: Position): boolean =>
  state === 'raw-text' ? tag === 'style' : state === 'value' && attribute === 'style'

const isScript = ({ state, content }: Position): boolean =>
  state === 'raw-text' && content?.language === 'script' && content.mode === 'code'

function find(text: string, entry: Positions, language: CodeUrl['language']): CodeUrl[] {
  const urls: CodeUrl[] = []
  let at = entry
  let from = 0
  for (const { 0: whole, 1: url = '', index } of text.matchAll(language === 'css' ? inCss : inScript)) {
    at = advance(at, text.slice(from, index))
    from = index
    const end = index + whole.length
    if (at.every(language === 'css' ? isCss : isScript))
      urls.push({ start: end - url.length, end, language, isWhole: end < text.length })
  }
  return urls
}

/** `url()` and `@import` in `<style>` and in `style` attributes, and relative imports in `<script>`. */
export const findCodeUrls = (text: string, entry: Positions): CodeUrl[] => [
  ...find(text, entry, 'css'),
  ...find(text, entry, 'js'),
]
