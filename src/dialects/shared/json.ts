import type { Reporter } from '../../compiler/diagnostics/reporter.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import { eat, match } from './cursor.ts'
import { limits } from '../../compiler/diagnostics/limits.ts'

export interface JsonScalar extends Span {
  kind: 'scalar'
  value: string | number | boolean | null
}

export interface JsonArray extends Span {
  kind: 'array'
  items: Json[]
}

export interface JsonObject extends Span {
  kind: 'object'
  fields: Map<string, Json>
  /** The offset of each key. */
  keys: Map<string, number>
}

export type Json = JsonScalar | JsonArray | JsonObject

const space = /[ \t\r\n]*/y
const word = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
// oxlint-disable-next-line no-control-regex
const stringPart = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y

/** JSON with the place of every value, which `JSON.parse` gives for neither values nor, reliably, faults. */
export function parseJson(source: string, report: Reporter): Json {
  const cursor = { source, at: 0 }
  const expected = (what: string): never => report.fail(cursor.at, 'invalid-json', `expected ${what}`)

  function eatMark(mark: string): boolean {
    match(cursor, space)
    return eat(cursor, mark)
  }

  function readStringRest(): string {
    const start = cursor.at - 1
    while (match(cursor, stringPart));
    return eat(cursor, '"')
      ? String(JSON.parse(source.slice(start, cursor.at)))
      : expected('the end of the string or an escape')
  }

  function readList(closer: string, readItem: () => void): void {
    if (eatMark(closer)) return
    do readItem()
    while (eatMark(','))
    if (!eatMark(closer)) expected(`, or ${closer}`)
  }

  function readValue(depth: number): Json {
    match(cursor, space)
    const start = cursor.at
    report.count(start)
    // One level of a template takes up to four: a node, the array of its branches, a branch and its children.
    if (depth > (limits.nesting + 1) * 4) report.fail(start, 'too-large', 'Nesting', `${limits.nesting} levels`)
    if (eat(cursor, '"')) return { kind: 'scalar', value: readStringRest(), start, end: cursor.at }
    if (eat(cursor, '[')) {
      const items: Json[] = []
      readList(']', () => items.push(readValue(depth + 1)))
      return { kind: 'array', items, start, end: cursor.at }
    }
    if (eat(cursor, '{')) {
      const fields = new Map<string, Json>()
      const keys = new Map<string, number>()
      readList('}', () => {
        if (!eatMark('"')) expected('a key in double quotes')
        const offset = cursor.at - 1
        const key = readStringRest()
        keys.set(key, offset)
        fields.set(key, eatMark(':') ? readValue(depth + 1) : expected(':'))
      })
      return { kind: 'object', fields, keys, start, end: cursor.at }
    }
    return { kind: 'scalar', value: JSON.parse(match(cursor, word)?.[0] ?? expected('a value')), start, end: cursor.at }
  }

  const value = readValue(0)
  match(cursor, space)
  return cursor.at < source.length ? expected('the end of the file') : value
}

/** From an index in the value of the string that starts at `start` to its offset in the source. */
export function stringLocator(source: string, start: number): (index: number) => number {
  const offsets = [start + 1]
  return (index) => {
    for (let at = offsets.at(-1) ?? 0; offsets.length <= index; offsets.push(at)) {
      at += source[at] !== '\\' ? 1 : source[at + 1] === 'u' ? 6 : 2
    }
    return offsets[index] ?? start
  }
}
