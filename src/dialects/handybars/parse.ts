import type { Unit } from '../../compiler/dialect.ts'
import type { List, Literal } from '../../compiler/ir/expressions.ts'
import type { Span, Text } from '../../compiler/ir/nodes.ts'
import { eat, match, searcher } from '../shared/cursor.ts'
import { checkChain, checkNesting } from '../shared/limits.ts'
import { excerpt } from '../shared/messages.ts'
import { textBetween } from '../shared/nodes.ts'
import { fixFor } from './handlebars-habits.ts'

export interface Path extends Span {
  type: 'Path'
  keys: [string, ...(string | Argument)[]]
}

export interface Invocation extends Span {
  type: 'Invocation'
  target: Path
  args: Argument[]
  hash: [string, Argument][]
}

export type Argument = Path | Invocation | Literal | { type: List['type']; items: Argument[] }

export interface Tag extends Omit<Invocation, 'type'> {
  type: 'Tag'
  escape: boolean
  body?: Part[]
  otherwise?: Part[]
}

export type Part = Text | Tag

const space = /\s*/y
const name = /[\p{L}_@$](?:[\p{L}\p{M}\w@$.]|[-/](?=[\p{L}\w]))*/uy
const dotted = /\.((?:[\p{L}\p{M}\w@$.]|-(?=[\p{L}\w]))+)/uy
const number = /-?(?:\d+\.?\d*|\.\d+)/y
const assignment = /([\p{L}_$][\p{L}\p{M}\w@$-]*)\s*=\s*/uy
const otherwiseTag = /\{\{\{\s*(?:else|ELSE)\s*\}\}\}|\{\{\s*(?:else|ELSE)\s*\}\}/y
const constants = new Map<string, Literal['value']>(Object.entries({ true: true, false: false, null: null }))

export function parse({ source, report }: Unit): Part[] {
  const cursor = { source, at: 0 }
  const nextTag = searcher(source, '{{')
  let tagStart = 0

  function expected(what: string): never {
    if (!source.includes('}}', cursor.at)) report.fail(tagStart, 'unclosed-tag', '{{', '}}')
    const found = excerpt(source, cursor.at, cursor.at + 1)
    return report.fail(
      cursor.at,
      'invalid-tag',
      `Expected ${what}, but found "${found}".`,
      fixFor(source.slice(cursor.at, cursor.at + 3)),
    )
  }

  function close(mark: string): void {
    match(cursor, space)
    if (!eat(cursor, mark)) expected(mark)
  }

  function readString(quote: string): Literal {
    const start = cursor.at
    for (cursor.at++; source[cursor.at] !== quote; cursor.at += source[cursor.at] === '\\' ? 2 : 1) {
      if (cursor.at >= source.length) report.fail(start, 'unclosed-tag', 'This string', quote)
    }
    return { type: 'Literal', value: source.slice(start + 1, cursor.at++).replace(/\\(.)/gs, '$1') }
  }

  function readPath(depth: number): Path {
    const start = cursor.at
    report.count(start)
    const split = (text: string): string[] => text.split('.').filter(Boolean)
    const [first = '', ...rest] = split(match(cursor, name)?.[0] ?? expected('a name'))
    const keys: Path['keys'] = [first, ...rest]
    checkChain(report, keys.length, start)
    while (eat(cursor, '[')) {
      match(cursor, space)
      keys.push(readArgument(depth + 1))
      close(']')
      for (const key of split(match(cursor, dotted)?.[1] ?? '')) keys.push(key)
      checkChain(report, keys.length, start)
    }
    // In the original, `@env["a-b"]` is the only way to write a name with a dash, `@partial-block` among them.
    const [, quoted, ...further] = keys
    const isSpelled = first === '@env' && typeof quoted === 'object' && quoted.type === 'Literal'
    return { type: 'Path', start, end: cursor.at, keys: isSpelled ? [String(quoted.value), ...further] : keys }
  }

  function readArgument(depth: number): Argument {
    checkNesting(report, depth, cursor.at)
    report.count(cursor.at)
    const mark = source.charAt(cursor.at)
    if (mark === '"' || mark === "'") return readString(mark)
    const digits = match(cursor, number)?.[0]
    if (digits) return { type: 'Literal', value: Number(digits) }
    if (eat(cursor, '(')) return readInvocation(')', depth + 1)
    if (eat(cursor, '[')) {
      const items: Argument[] = []
      for (match(cursor, space); !eat(cursor, ']'); match(cursor, space)) items.push(readArgument(depth + 1))
      return { type: 'List', items }
    }
    const path = readPath(depth)
    return path.keys.length === 1 && constants.has(path.keys[0])
      ? { type: 'Literal', value: constants.get(path.keys[0]) }
      : path
  }

  function readInvocation(closer: string, depth: number): Invocation {
    match(cursor, space)
    const start = cursor.at
    const node: Invocation = { type: 'Invocation', start, end: start, target: readPath(depth), args: [], hash: [] }
    for (match(cursor, space); !eat(cursor, closer); match(cursor, space)) {
      if (/^[})\]]?$/.test(source.charAt(cursor.at))) expected(closer)
      const key = match(cursor, assignment)?.[1]
      if (key) node.hash.push([key, readArgument(depth)])
      else node.args.push(readArgument(depth))
      checkChain(report, node.args.length + node.hash.length, start)
    }
    return { ...node, end: cursor.at }
  }

  const show = ({ start, end }: Span): string => excerpt(source, start, end)

  /** A closing tag need only repeat a path up to its first bracket. */
  const stem = ({ start, end }: Path): string | undefined => source.slice(start, end).split('[', 1)[0]

  function readBlock(tag: Tag, depth: number): Tag {
    checkNesting(report, depth, tag.start)
    const body = readBody(depth)
    const otherwise = match(cursor, otherwiseTag) && readBody(depth)
    const [start, endTag] = [cursor.at, `{{/${show(tag.target)}}}`]
    if (start >= source.length) report.fail(tag.start, 'unclosed-tag', show(tag), endTag)
    tagStart = start
    const closer = eat(cursor, '{{{/') ? '}}}' : eat(cursor, '{{/') && '}}'
    if (!closer)
      return report.fail(start, 'invalid-tag', `${show(tag)} already has an {{else}}.`, 'Remove one of them.')
    match(cursor, space)
    const closes = stem(readPath(0))
    close(closer)
    if (closes !== stem(tag.target))
      report.fail(start, 'mismatched-tag', show({ start, end: cursor.at }), show(tag), endTag)
    return { ...tag, body, otherwise }
  }

  function readBody(depth: number): Part[] {
    const parts: Part[] = []
    for (;;) {
      const start = (tagStart = nextTag(cursor.at))
      parts.push(...textBetween(source, cursor.at, start))
      cursor.at = start
      if (
        start >= source.length ||
        /^\{{2,3}\//.test(source.slice(start, start + 4)) ||
        match({ ...cursor }, otherwiseTag)
      )
        return parts
      const escape = !eat(cursor, '{{{') && eat(cursor, '{{')
      const opens = eat(cursor, '#')
      const tag: Tag = { ...readInvocation(escape ? '}}' : '}}}', 0), type: 'Tag', start, escape }
      if (show(tag.target) === 'else')
        report.fail(start, 'invalid-tag', '{{else}} takes no arguments.', 'Put a whole {{#if}} block after {{else}}.')
      parts.push(opens ? readBlock(tag, depth + 1) : tag)
    }
  }

  const body = readBody(0)
  const { at } = cursor
  if (at >= source.length) return body
  const end = source.indexOf('}}', at)
  return report.fail(at, 'stray-tag', show({ start: at, end: end < 0 ? source.length : end + 2 }), 'open block')
}
