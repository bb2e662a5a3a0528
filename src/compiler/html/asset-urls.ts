import type { Span } from '../ir/nodes.ts'
import { namesFile } from './attributes.ts'
import { decodeValue } from './content/entities.ts'
import type { Position, Positions } from './position.ts'
import { advance } from './tokenizer.ts'

/** A URL as a text has it. The span leaves out its fragment. */
interface Written extends Span {
  /** `false` if a tag of the template goes on with it. */
  isWhole: boolean
  /** Where the value ends, if it has no quotes. */
  unquotedEnd?: number
}

export interface FileUrl extends Written {
  tag: string
  attribute: string
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch {
    // A browser sends a stray `%` as it is.
    return path
  }
}

/** `undefined` for a URL that names no file of the project. `/@` is how some aliases start. */
export function readUrl(written: string): { path: string; query: string } | undefined {
  const url = decodeValue(written).replace(/[\t\n\r]/g, '')
  // Braces and angle brackets are the tags of a template that is filled later, in the browser.
  if (/^(?:[a-z][a-z\d+.-]*:|\/(?!@)|\\)|[{}<>]|&\w+;/i.test(url)) return undefined
  const end = url.search(/\?|$/)
  return { path: decodePath(url.slice(0, end).replaceAll('\\', '/')), query: url.slice(end) }
}

/** In `#images/a.png`, the `#` starts an alias and no fragment. */
function toWritten(url: string, start: number, isWhole: boolean): Written {
  const length = url.search(/(?<!&)(?!^#[^#]*\/)#|$/)
  return { start, end: start + length, isWhole }
}

/** A candidate's URL runs to the next whitespace, less any commas at its end. Without those, descriptors follow it. */
function inSrcset(value: string, offset: number, isWhole: boolean): Written[] {
  const urls: Written[] = []
  const candidate = /[^\t\n\f\r ,][^\t\n\f\r ]*/g
  for (let found; (found = candidate.exec(value));) {
    let [url] = found
    const next = url.endsWith(',') ? candidate.lastIndex : value.indexOf(',', candidate.lastIndex)
    while (url.endsWith(',')) url = url.slice(0, -1)
    urls.push(toWritten(url, offset + found.index, isWhole || candidate.lastIndex < value.length))
    candidate.lastIndex = next < 0 ? value.length : next
  }
  return urls
}

function inValue(text: string, at: number, attribute: string): Written[] {
  const pattern = /"[^"]*|'[^']*|[^\t\n\f\r >]*/y
  pattern.lastIndex = at
  const [written = ''] = pattern.exec(text) ?? []
  const end = pattern.lastIndex
  const isQuoted = /^["']/.test(written)
  if (isQuoted && attribute.endsWith('srcset')) return inSrcset(written.slice(1), at + 1, end < text.length)
  const value = isQuoted ? written.slice(1).trimStart() : written
  // In `icons.svg#{name}`, the file is known all the same.
  const isWhole = end < text.length || (isQuoted && /[^&]#/.test(value))
  const url = toWritten(value.trimEnd(), end - value.length, isWhole)
  return [isQuoted ? url : { ...url, unquotedEnd: end }]
}

/** The candidates that follow a tag of the template in the middle of a `srcset`. */
function inRestOfSrcset(text: string, { quote, tag, attribute }: Position): FileUrl[] {
  const end = text.indexOf(quote)
  const value = end < 0 ? text : text.slice(0, end)
  const start = value.search(/,[\t\n\f\r ]/)
  return start < 0 ? [] : inSrcset(value.slice(start), start, end >= 0).map((url) => ({ ...url, tag, attribute }))
}

const attributeStart = /((?:image)?srcset|src|poster|(?:xlink:)?href|data|content)[\t\n\f\r ]*=[\t\n\f\r ]*/gi

/** The URLs that start in a text, in attributes that may name a file for the element to load. In order. */
export function findFileUrls(text: string, entry: Positions): FileUrl[] {
  const [first] = entry
  const continues = first && entry.every(({ attribute, quote }) => attribute.endsWith('srcset') && quote)
  const found = continues ? [inRestOfSrcset(text, first)] : []
  let [at, from] = [entry, 0]
  for (const { 0: mark, 1: name = '', index } of text.matchAll(attributeStart)) {
    at = advance(at, text.slice(from, (from = index + mark.length)))
    const attribute = name.toLowerCase()
    const isThere = (position: Position): boolean =>
      position.state === 'before-value' && position.attribute === attribute && namesFile(position.tag, attribute)
    if (!at.every(isThere)) continue
    // Where branches open different elements, one that loads code decides.
    const tag = (at.find((position) => /^(?:script|i?frame)$/.test(position.tag)) ?? at[0])?.tag ?? ''
    found.push(inValue(text, from, attribute).map((url) => ({ ...url, tag, attribute })))
  }
  return found.flat()
}

/** Keeps the search linear in a text that has no angle brackets. */
const longestTag = 2000

/** As much of the URL's tag as the text holds. */
export function tagAround(text: string, { start }: Span): string {
  const before = text.slice(Math.max(0, start - longestTag), start)
  const after = text.slice(start, start + longestTag)
  return before.slice(before.lastIndexOf('<') + 1) + after.slice(0, after.search(/>|$/))
}
