import type { Reporter } from '../../compiler/diagnostics/reporter.ts'
import type { Text } from '../../compiler/ir/nodes.ts'
import { eat, match, searcher, skip, type Cursor } from '../shared/cursor.ts'
import { checkChain, checkNesting } from '../shared/limits.ts'
import { textNode } from '../shared/nodes.ts'
import type { Argument, Constant, Flavour, Inline, Params, Path, Reference } from './syntax.ts'

// Each reader returns `undefined`, and leaves the cursor where it was, when the text is not what it reads.

export interface Reader extends Cursor {
  flavour: Flavour
  report: Reporter
  /** Whether the text here has the outline of a tag, valid or not. Dust never reads such text as plain text. */
  looksLikeTag(at: number): boolean
}

export const space = /[\t\v\f \u00a0\ufeff\r\n\u2028\u2029]*/y
const key = /[A-Za-z_$][\w$-]*/y
const digits = /\d+/y
const number = /(-?\d+)(?:\.(\d+))?/y
const sigils = '#?^><+%:@/~'
const nonSpace = /[^\t\v\f \u00a0\ufeff\r\n\u2028\u2029]/g

export function attempt<Result>(cursor: Cursor, read: () => Result | undefined | false): Result | undefined {
  const start = cursor.at
  const result = read()
  if (result !== undefined && result !== false) return result
  cursor.at = start
  return undefined
}

export function lookAhead(reader: Reader, at: number, read: (reader: Reader) => unknown): boolean {
  const start = reader.at
  reader.at = at
  const found = read(reader)
  reader.at = start
  return found !== undefined
}

export function readKey(reader: Reader): string | undefined {
  const start = reader.at
  return skip(reader, key) ? reader.source.slice(start, reader.at) : undefined
}

export function createReader(source: string, flavour: Flavour, report: Reporter): Reader {
  const nextStop = searcher(source, /[}\r\n\u2028\u2029]/g)
  const [nextNonSpace, nextNonSpaceAfterStop] = [searcher(source, nonSpace), searcher(source, nonSpace)]
  const reader: Reader = {
    source,
    at: 0,
    flavour,
    report,
    looksLikeTag(at) {
      if (source[at] !== '{') return false
      const inside = nextNonSpace(at + 1)
      if (!sigils.includes(source[inside] ?? ' ')) return lookAhead(reader, at, readReference)
      const name = nextNonSpace(inside + 1)
      const stop = nextStop(name)
      return stop > name && source[nextNonSpaceAfterStop(stop)] === '}'
    },
  }
  return reader
}

function readIndex(reader: Reader, depth: number): string | Path | undefined {
  if (reader.source[reader.at] !== '[') return undefined
  checkNesting(reader.report, depth, reader.at)
  return attempt(reader, () => {
    reader.at++
    const index = match(reader, digits)?.[0] ?? readPath(reader, depth + 1)
    return eat(reader, ']') && index
  })
}

const readDotted = (reader: Reader): string | undefined =>
  reader.source[reader.at] === '.' ? attempt(reader, () => eat(reader, '.') && readKey(reader)) : undefined

export function readPath(reader: Reader, depth = 0): Path | undefined {
  const start = reader.at
  const { wholePaths } = reader.flavour
  const first = readKey(reader)
  const keys: Path['keys'] = first ? [first] : []
  // Dust reads `a[0][1]`, but drops everything from the second of two adjacent indexes on.
  let [afterIndex, dropping] = [false, false]
  const readSteps = (): void => {
    for (;;) {
      const dotted = readDotted(reader)
      const step = dotted ?? readIndex(reader, depth)
      if (step === undefined) return
      dropping ||= afterIndex && !dotted && !wholePaths
      afterIndex = !dotted
      if (!dropping) checkChain(reader.report, keys.push(step), start)
    }
  }
  readSteps()
  if (reader.at === start && eat(reader, '.')) readSteps()
  const isSearched = !!first || (wholePaths && reader.source[start] === '[' && typeof keys[0] === 'object')
  const isWhole = wholePaths && isSearched
  return reader.at > start
    ? { kind: 'path', start, end: reader.at, keepsToContext: !isSearched, isWhole, keys }
    : undefined
}

export function readReference(reader: Reader): Reference | undefined {
  const start = reader.at
  const path = eat(reader, '{') ? readPath(reader) : undefined
  const filters: Reference['filters'] = []
  while (path && eat(reader, '|')) {
    const filter = { start: reader.at, name: readKey(reader) ?? '' }
    checkChain(reader.report, filters.push(filter), start)
  }
  if (path && filters.every(({ name }) => name) && eat(reader, '}'))
    return { type: 'Reference', start, end: reader.at, path, filters }
  reader.at = start
  return undefined
}

export function readSpecial(reader: Reader): Text | undefined {
  const start = reader.at
  return attempt(reader, () => {
    const name = eat(reader, '{~') && readKey(reader)
    if (!name || !eat(reader, '}')) return undefined
    const value = reader.flavour.specials.get(name)
    if (value === undefined) {
      const known = [...reader.flavour.specials.keys()].map((special) => `{~${special}}`).join(' ')
      reader.report.warn(
        start,
        'invalid-tag',
        `{~${name}} is no special character, and prints nothing.`,
        `Use one of ${known}.`,
      )
    }
    return { ...textNode(start, reader.at, value ?? ''), verbatim: true }
  })
}

export function readQuoted(reader: Reader): Constant | Inline | undefined {
  const { source } = reader
  const quote = source.charAt(reader.at)
  if (quote !== '"' && !(quote === "'" && reader.flavour.relaxed)) return undefined
  return attempt(reader, (): Constant | Inline | undefined => {
    const parts: Inline['parts'] = []
    let isConstant = true
    reader.at++
    while (!eat(reader, quote)) {
      const start = reader.at
      if (start >= source.length) return undefined
      if (reader.looksLikeTag(start)) {
        const tag = readSpecial(reader) ?? readReference(reader)
        if (!tag) return undefined
        reader.report.count(start)
        parts.push(tag)
        isConstant = false
        continue
      }
      while (reader.at < source.length && source[reader.at] !== quote && !reader.looksLikeTag(reader.at)) {
        if (!eat(reader, `\\${quote}`)) reader.at++
      }
      parts.push({
        ...textNode(start, reader.at, source.slice(start, reader.at).replaceAll(`\\${quote}`, quote)),
        verbatim: true,
      })
    }
    const [only] = parts
    return isConstant ? { kind: 'constant', value: only?.type === 'Text' ? only.value : '' } : { kind: 'inline', parts }
  })
}

function readArgument(reader: Reader): Argument | undefined {
  reader.report.count(reader.at)
  const [, whole, fraction] = match(reader, number) ?? []
  if (whole === undefined) return readPath(reader) ?? readQuoted(reader)
  // Dust reads each side of the point as an integer, so 1.05 is 1.5 and -0.5 is 0.5.
  return { kind: 'constant', value: parseFloat(`${Number(whole)}.${Number(fraction ?? 0)}`) }
}

export function readScope(reader: Reader): { context: Path | undefined; params: Params } {
  const context = attempt(reader, () => eat(reader, ':') && readPath(reader))
  const params: Params = new Map()
  const readParam = (): Params | undefined => {
    const start = reader.at
    const name = skip(reader, space) && reader.at > start && readKey(reader)
    const value = name && eat(reader, '=') && readArgument(reader)
    return name && value ? params.set(name, value) : undefined
  }
  while (attempt(reader, readParam)) checkChain(reader.report, params.size, reader.at)
  skip(reader, space)
  return { context, params }
}
