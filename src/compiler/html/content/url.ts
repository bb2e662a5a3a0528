import { readScript, startScript, type ScriptContent } from './script.ts'

/** Where a URL stands. */
export interface UrlContent {
  language: 'url'
  /** `list` has semicolons between its URLs, as an SVG animation does. `refresh` has a delay before its URL. */
  form: 'one' | 'srcset' | 'list' | 'refresh'
  /**
   * `start`: it may yet become one that runs script. `after-value`: the same, but data stands in it, and `value-is-scheme`:
   * a colon followed. `data`: a `data:` URL that may be a page. `descriptor`: the `2x` of a `srcset`.
   */
  part: 'start' | 'after-value' | 'value-is-scheme' | 'data' | 'path' | 'query' | 'descriptor'
  /** What has been read of the scheme, or of the media type. */
  prefix: string
  /** It is loaded as an image or a sound, and so runs nothing whatever its media type. */
  isMedia?: boolean
}

export const startUrl = (form: UrlContent['form']): UrlContent => ({ language: 'url', form, part: 'start', prefix: '' })

export const atPart = (url: UrlContent, part: UrlContent['part'], prefix = ''): UrlContent => ({ ...url, part, prefix })

const riskySchemes = ['javascript', 'vbscript', 'data']

/** Media types that no browser runs. */
const inert =
  /^(?:image\/(?:png|jpe?g|gif|webp|avif|bmp|x-icon)|(?:audio|video|font)\/[\w-]+|text\/(?:plain|csv|calendar|vcard)|application\/(?:json|pdf|zip|octet-stream))[;,]/

const longestType = 32

/** `&page=` goes on with a query that a value or a branch may have begun. */
const queryMark = /[?#]|&(?:[\w.[\]-]{1,64}=|$)/

const inPath = (url: UrlContent, text: string): UrlContent => atPart(url, queryMark.test(text) ? 'query' : 'path')

function readMediaType(url: UrlContent, text: string): UrlContent {
  const type = (url.prefix + text.slice(0, longestType)).slice(0, longestType).toLowerCase()
  return url.isMedia || inert.test(type) ? atPart(url, 'path') : atPart(url, 'data', type)
}

function readScheme(url: UrlContent, more: string): UrlContent | ScriptContent {
  // oxlint-disable-next-line no-control-regex
  const text = (url.prefix + more).replace(/^[\0- ]+/, '')
  const scheme = /^[a-z\d+.-]*/i.exec(text)?.[0].toLowerCase() ?? ''
  const [mark, rest] = [text[scheme.length], text.slice(scheme.length + 1)]
  if (url.part === 'after-value') return !mark ? url : mark === ':' ? atPart(url, 'value-is-scheme') : inPath(url, text)
  if (!mark && riskySchemes.some((risky) => risky.startsWith(scheme))) return atPart(url, 'start', scheme)
  if (mark !== ':' || !riskySchemes.includes(scheme)) return inPath(url, text)
  if (scheme === 'data') return readMediaType(atPart(url, 'data'), rest)
  return readScript(startScript('url', scheme === 'javascript' && url.form === 'one' ? 'code' : 'lost'), rest)
}

/** A candidate's URL ends at whitespace, and the candidate at a comma that ends the URL or follows it. */
function readSrcset(from: UrlContent, text: string): UrlContent {
  let url = from
  for (const [piece] of text.matchAll(/,*[\t\n\f\r ]+|,|[^\t\n\f\r ,]+/g)) {
    const isSpace = /\s$/.test(piece)
    if (piece[0] === ',' && (isSpace || url.part === 'descriptor')) url = atPart(url, 'start')
    else if (url.part === 'descriptor' || (url.part === 'start' && (isSpace || piece === ','))) continue
    else url = isSpace ? atPart(url, 'descriptor') : url.part === 'query' ? url : inPath(url, piece)
  }
  return url
}

export function readUrl(from: UrlContent, more: string): UrlContent | ScriptContent {
  if (from.form === 'srcset') return readSrcset(from, more)
  let [url, text] = [from, more.replace(/[\t\n\r]/g, '')]
  if (url.part === 'value-is-scheme') return url
  if (url.form === 'list' && text.includes(';')) {
    const first = readUrl(url, text.slice(0, text.indexOf(';')))
    if (first.language === 'script' || first.part === 'value-is-scheme') return first
    ;[url, text] = [atPart(url, 'start'), text.slice(text.lastIndexOf(';') + 1)]
  }
  if (url.part === 'data') return readMediaType(url, text)
  if (url.part === 'path' || url.part === 'query')
    return url.part === 'path' && queryMark.test(text) ? inPath(url, text) : url
  const delay = url.form === 'refresh' && !url.prefix ? /^[\d. ;,]*(?:url *= *)?["']?/i.exec(text)?.[0] : ''
  return delay
    ? readScheme(/[;,=]/.test(delay) ? atPart(url, 'start') : url, text.slice(delay.length))
    : readScheme(url, text)
}
