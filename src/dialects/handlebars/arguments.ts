import type { Reporter } from '../../compiler/diagnostics/reporter.ts'
import type { Literal } from '../../compiler/ir/expressions.ts'
import { eat, match, skip, type Cursor } from '../shared/cursor.ts'
import { checkChain, checkNesting } from '../shared/limits.ts'
import { excerpt } from '../shared/messages.ts'
import type { Argument, Constant, Invocation, Path } from './syntax.ts'

/** Reads the inside of the tag that starts at `tagStart`. */
export interface TagReader extends Cursor {
  report: Reporter
  tagStart: number
}

export const nameCharacters = '[^\\s!"#%-,./;->@[-^`{-~]+'

const space = /\s*/y
const name = new RegExp(`\\.\\.|\\.(?=[=~}\\s/.)|])|${nameCharacters}(?=[=~}\\s/.)|])`, 'y')
const separator = /\s*(?:\/|\.(?![=~}\s/.)|]))\s*/y
const constant = /(?:true|false|null|undefined|-?\d+(?:\.\d+)?)(?=[~}\s)])/y
const assignment = /\s*=\s*/y
const paramsStart = /as\s+\|/y
const listEnd = /[~})]|as\s+\||$/y
const words: Record<string, Literal['value']> = { true: true, false: false, null: null, undefined }

export function expected(reader: TagReader, what: string, fix = 'Write a tag as {{name argument key=value}}.'): never {
  const { source, at, report } = reader
  if (!source.includes('}}', at)) report.fail(reader.tagStart, 'unclosed-tag', '{{', '}}', 'Write \\{{ to print {{.')
  const found = /^(?:\}+|[\w$-]+.?|.)/su.exec(source.slice(at, at + 40))?.[0] ?? ''
  return report.fail(at, 'invalid-tag', `Expected ${what}, but found "${excerpt(found, 0, 40)}".`, fix)
}

/** A backslash before `closer` hides it, unless no other follows. */
function readEnclosed(reader: TagReader, what: string, closer: string): string {
  const { source, at } = reader
  let end = source.indexOf(closer, at + 1)
  if (end < 0) reader.report.fail(at, 'unclosed-tag', what, closer)
  for (let next; source[end - 1] === '\\' && (next = source.indexOf(closer, end + 1)) >= 0;) end = next
  reader.at = end + 1
  return source.slice(at + 1, end)
}

function readName(reader: TagReader): string {
  const { source, at } = reader
  if (source[at] === '[') return readEnclosed(reader, 'This [', ']').replace(/\\([\\\]])/g, '$1')
  if (skip(reader, constant)) {
    reader.at = at
    expected(reader, 'a name', 'Put a key that is a number or a keyword in brackets, as in list.[0].')
  }
  return skip(reader, name) ? source.slice(at, reader.at) : expected(reader, 'a name')
}

function readPath(reader: TagReader): Path {
  const { source, at: start, report } = reader
  const isData = eat(reader, '@') && skip(reader, space)
  const path: Path = { type: 'Path', start, end: start, isData, depth: 0, keys: [], text: isData ? '@' : '' }
  for (let mark: string | undefined = ''; mark !== undefined; mark = match(reader, separator)?.[0].trim()) {
    const isBracketed = source[reader.at] === '['
    const key = readName(reader)
    path.text += mark + key
    if (isBracketed || (key !== '..' && key !== '.' && key !== 'this')) path.keys.push(key)
    else if (path.keys.length)
      report.fail(
        start,
        'invalid-tag',
        `Invalid path: ${path.text}.`,
        `Put ${key} at its start, or write [${key}] for a key.`,
      )
    else if (key === '..') path.depth++
    checkChain(report, path.keys.length + path.depth, start)
  }
  path.end = reader.at
  return path
}

export function readTarget(reader: TagReader): Path | Constant {
  skip(reader, space)
  const { source, at: start } = reader
  reader.report.count(start)
  const quote = source.charAt(start)
  if (quote === '"' || quote === "'") {
    const value = readEnclosed(reader, 'This string', quote).replaceAll(`\\${quote}`, quote)
    return { type: 'Literal', start, end: reader.at, value }
  }
  const word = match(reader, constant)?.[0]
  return word
    ? { type: 'Literal', start, end: reader.at, value: word in words ? words[word] : Number(word) }
    : readPath(reader)
}

export function readArgument(reader: TagReader, depth = 0): Argument {
  skip(reader, space)
  const start = reader.at
  if (!eat(reader, '(')) return readTarget(reader)
  checkNesting(reader.report, depth + 1, start)
  const { target, args, hash } = readInvocation(reader, readTarget(reader), depth + 1)
  if (!eat(reader, ')')) expected(reader, ')')
  return { type: 'Subexpression', start, end: reader.at, target, args, hash }
}

/** The name before a `=`, if that comes next. */
function readHashKey(reader: TagReader): string | undefined {
  const { source, at } = reader
  const key = source[at] === '[' ? readName(reader) : !skip(reader, constant) && match(reader, name)?.[0]
  if (typeof key === 'string' && skip(reader, assignment)) return key
  reader.at = at
  return undefined
}

/** The arguments that follow a name. */
export function readInvocation<Target>(reader: TagReader, target: Target, depth = 0): Invocation<Target> {
  const node: Invocation<Target> = { start: reader.tagStart, end: reader.at, target, args: [], hash: [] }
  for (;;) {
    skip(reader, space)
    listEnd.lastIndex = reader.at
    if (listEnd.test(reader.source)) return node
    const key = readHashKey(reader)
    if (key !== undefined) node.hash.push([key, readArgument(reader, depth)])
    else if (node.hash.length) expected(reader, 'key=value', 'Put the arguments with no name first.')
    else node.args.push(readArgument(reader, depth))
    checkChain(reader.report, node.args.length + node.hash.length, node.start)
  }
}

/** The names in `as |item index|`, if that comes next. */
export function readBlockParams(reader: TagReader): string[] {
  const names: string[] = []
  if (!skip(reader, paramsStart)) return names
  skip(reader, space)
  do checkChain(reader.report, names.push(readName(reader)), reader.tagStart)
  while (skip(reader, space) && !eat(reader, '|'))
  return names
}
