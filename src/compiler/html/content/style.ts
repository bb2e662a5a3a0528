/** Where CSS stands, in a `style` element or attribute. */
export interface StyleContent {
  language: 'style'
  /** In code, or in what this mark opened. */
  mode: 'code' | '"' | "'" | 'url(' | '/*'
  /** Nothing of the URL in `url()` has been read yet. */
  startsUrl: boolean
  /** The start of a mark, which the next text may complete. */
  held: string
}

export const styleStart: StyleContent = { language: 'style', mode: 'code', startsUrl: false, held: '' }

/** The group matches a mark that the end of the text cuts short. */
const marks: Record<StyleContent['mode'], RegExp> = {
  code: /([\\/]$|(?<![\w-])url\(\s*$)|\\[^]|["']|\/\*|(?<![\w-])url\(\s*["']?/gi,
  '"': /(\\$)|\\\r?[^]|["\r\n\f]/g,
  "'": /(\\$)|\\\r?[^]|['\r\n\f]/g,
  'url(': /(\\$)|\\[^]|\)/g,
  '/*': /(\*$)|\*\//g,
}

export function readStyle(from: StyleContent, more: string): StyleContent {
  const code = from.held + more
  const style = { ...from, held: '' }
  for (let at = 0; at < code.length;) {
    const pattern = marks[style.mode]
    pattern.lastIndex = at
    const [mark, cut] = pattern.exec(code) ?? []
    style.startsUrl = /^u/i.test(mark ?? '')
    if (!mark) break
    at = pattern.lastIndex
    const quote = mark.at(-1)
    if (cut) style.held = cut.trimEnd()
    else if (mark[0] === '\\') continue
    else if (style.mode !== 'code') style.mode = 'code'
    else style.mode = quote === '"' || quote === "'" ? quote : mark === '/*' ? mark : 'url('
  }
  return style
}
