import type { Span } from '../ir/nodes.ts'
import { decodeValue } from './attributes.ts'
import type { Position, Positions } from './position.ts'
import { advance } from './tokenizer.ts'

/** The part of a text that the URL of an import replaces. A fragment stays in the text. */
export interface AssetUrl extends Span {
  specifier: string
  inList: boolean
  /** Set if the value has no quotes, which the bundler's URL may need: the fragment, which the span then covers. */
  unquoted?: string
}

/** These load a program or a page, which an import would bundle and run. */
const loadCode = new Set(['script', 'iframe', 'frame'])

/** A bundler reads these as modules, or a server answers them with a page. */
const notFiles = /\.(?:[cm]?[jt]sx?|json|css|html?|php|aspx?|jsp|cgi)$/i

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    // A browser sends a stray `%` as it is.
    return path
  }
}

/** The query goes to the bundler, which knows whether the result is a data URL that a query would corrupt. */
function specifierOf(written: string): string | undefined {
  const url = decodeValue(written).replace(/[\t\n\r]/g, '')
  // Braces and angle brackets are the tags of a template that is filled later, in the browser.
  if (/^(?:[a-z][a-z\d+.-]*:|[/\\])|[{}<>]|&\w+;/i.test(url)) return undefined
  const end = url.search(/\?|$/)
  const path = decodePath(url.slice(0, end).replaceAll('\\', '/'))
  if (!/\.[a-z\d]+$/i.test(path) || notFiles.test(path)) return undefined
  return (/^(?:\.\.?|[@~])\//.test(path) ? path : `./${path}`) + url.slice(end)
}

function toAsset(url: string, start: number, inList: boolean): AssetUrl[] {
  const length = url.search(/(?<!&)#|$/)
  const specifier = specifierOf(url.slice(0, length))
  return specifier ? [{ start, end: start + length, specifier, inList }] : []
}

/** A candidate's URL runs to the next whitespace, less any commas at its end. Without those, descriptors follow it. */
function inSrcset(value: string, offset: number, isWhole: boolean): AssetUrl[] {
  const assets: AssetUrl[] = []
  const candidate = /[^\t\n\f\r ,][^\t\n\f\r ]*/g
  for (let found; (found = candidate.exec(value));) {
    if (!isWhole && candidate.lastIndex === value.length) break
    let [url] = found
    const next = url.endsWith(',') ? candidate.lastIndex : value.indexOf(',', candidate.lastIndex)
    while (url.endsWith(',')) url = url.slice(0, -1)
    assets.push(...toAsset(url, offset + found.index, true))
    candidate.lastIndex = next < 0 ? value.length : next
  }
  return assets
}

function inValue(text: string, at: number, attribute: string): AssetUrl[] {
  const pattern = /"[^"]*|'[^']*|[^\t\n\f\r >]*/y
  pattern.lastIndex = at
  const [written = ''] = pattern.exec(text) ?? []
  const isWhole = pattern.lastIndex < text.length
  const isQuoted = /^["']/.test(written)
  if (isQuoted && attribute === 'srcset') return inSrcset(written.slice(1), at + 1, isWhole)
  if (!isWhole) return []
  const value = isQuoted ? written.slice(1).trimStart() : written
  const assets = toAsset(value.trimEnd(), pattern.lastIndex - value.length, attribute === 'srcset')
  const end = pattern.lastIndex
  return isQuoted ? assets : assets.map((asset) => ({ ...asset, end, unquoted: text.slice(asset.end, end) }))
}

/** The candidates that follow a tag of the template in the middle of a `srcset`. */
function inRestOfSrcset(text: string, { quote }: Position): AssetUrl[] {
  const end = text.indexOf(quote)
  const value = end < 0 ? text : text.slice(0, end)
  const start = value.search(/,[\t\n\f\r ]/)
  return start < 0 ? [] : inSrcset(value.slice(start), start, end >= 0)
}

/** The relative URLs that stand whole in a text, in order. */
export function findAssetUrls(text: string, entry: Positions): AssetUrl[] {
  const [first] = entry
  const continues = first && entry.every(({ attribute, quote }) => attribute === 'srcset' && quote)
  const found = continues ? [inRestOfSrcset(text, first)] : []
  let [at, from] = [entry, 0]
  for (const { 0: mark, 1: name = '', index } of text.matchAll(/(srcset|src|poster)[\t\n\f\r ]*=[\t\n\f\r ]*/gi)) {
    at = advance(at, text.slice(from, (from = index + mark.length)))
    const wanted = name.toLowerCase()
    if (at.every(({ state, tag, attribute }) => state === 'before-value' && attribute === wanted && !loadCode.has(tag)))
      found.push(inValue(text, from, wanted))
  }
  return found.flat()
}
