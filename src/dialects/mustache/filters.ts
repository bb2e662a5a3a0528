import type { Unit } from '../../compiler/dialect.ts'
import { literal, spanOf } from '../../compiler/ir/build.ts'
import type { Dictionary, Expression } from '../../compiler/ir/expressions.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { match, skip, type Cursor } from '../shared/cursor.ts'
import { libraryHelper } from '../shared/kit-helpers.ts'
import { checkChain } from '../shared/limits.ts'
import { reportUnknown } from '../shared/unknown-helper.ts'
import type { Tag } from './parse.ts'
import { call } from './runtime.ts'
import { lowerName } from './values.ts'

// Mustache has no way to call a helper, and a bare name such as `first` or `date` belongs to the data. So helpers are
// written as filters, which next to no key looks like: `{{price | number currency="EUR"}}`.

interface Word {
  text: string
  start: number
}

interface Filter {
  name: Word
  args: Word[]
  hash: [string, Word][]
}

const word = /"[^"]*"|'[^']*'|[^\s|="']+/y
const hashKey = /([^\s|="']+)=/y
const space = /\s*/y

function readWord(cursor: Cursor, offset: number): Word | undefined {
  const start = offset + cursor.at
  const text = match(cursor, word)?.[0]
  skip(cursor, space)
  return text === undefined ? undefined : { text, start }
}

/** `undefined` for a name that is a plain key. */
function readFilters({ report }: Unit, tag: Tag): [Word, Filter[]] | undefined {
  const cursor: Cursor = { source: tag.name, at: 0 }
  const subject = readWord(cursor, tag.nameStart)
  const filters: Filter[] = []
  while (skip(cursor, /\|\s*/y)) {
    const name = readWord(cursor, tag.nameStart)
    if (!name) return undefined
    const filter: Filter = { name, args: [], hash: [] }
    checkChain(report, filters.push(filter), tag.start)
    while (cursor.at < tag.name.length && tag.name[cursor.at] !== '|') {
      const key = match(cursor, hashKey)?.[1]
      const value = readWord(cursor, tag.nameStart)
      if (!value) return undefined
      report.count(value.start)
      checkChain(report, key ? filter.hash.push([key, value]) : filter.args.push(value), tag.start)
    }
  }
  return subject && filters.length && cursor.at === tag.name.length ? [subject, filters] : undefined
}

function lowerWord(unit: Unit, { text, start }: Word): Expression {
  if (/^["']/.test(text)) return literal(text.slice(1, -1))
  if (/^-?\d+(?:\.\d+)?$/.test(text)) return literal(Number(text))
  return text === 'true' || text === 'false' ? literal(text === 'true') : lowerName(unit, text, start)
}

export const translates = (unit: Unit): boolean => !!unit.settings.locales && !userHelper(unit, 't')

function applyFilter(unit: Unit, tag: Tag, value: Expression, filter: Filter): Expression | undefined {
  const { text: name, start } = filter.name
  const args = filter.args.map((arg) => lowerWord(unit, arg))
  const entries: Dictionary['entries'] = filter.hash.map(([key, arg]) => [key, lowerWord(unit, arg)])
  if (entries.length) args.push({ type: 'Dictionary', entries })
  if (name === 't' && translates(unit)) return { type: 'Translate', ...spanOf(tag), key: value, values: args[0] }
  const helper = userHelper(unit, name) ?? libraryHelper(unit, name)
  if (!helper) reportUnknown(unit, name, start, 'unknown-filter')
  return helper && call(helper, value, ...args)
}

/** The value of a tag, and the filters that it went through. With an unknown filter the whole is a key, as in mustache.js. */
export function lowerValue(unit: Unit, tag: Tag): { value: Expression; through?: string[] } {
  const [subject, filters = []] = (tag.name.includes('|') && readFilters(unit, tag)) || []
  const value = filters.reduce(
    (given: Expression | undefined, filter) => given && applyFilter(unit, tag, given, filter),
    subject && lowerWord(unit, subject),
  )
  return value
    ? { value, through: filters.map(({ name }) => name.text) }
    : { value: lowerName(unit, tag.name, tag.nameStart) }
}
