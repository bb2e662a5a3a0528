// The official parser gives lines and columns where spans need offsets, reports tokens where users need a fix, and has
// gone on to a grammar beyond that of 4.7. The tests hold this one to the original.

import type { Unit } from '../../compiler/dialect.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import { match, skip } from '../shared/cursor.ts'
import { checkNesting } from '../shared/limits.ts'
import { excerpt } from '../shared/messages.ts'
import { expected, readArgument, readBlockParams, readInvocation, readTarget, type TagReader } from './arguments.ts'
import { readContent, readRawContent } from './content.ts'
import type { Argument, Block, Comment, Enclosing, Inline, Program, Statement, Tildes } from './syntax.ts'

const opening = /\{\{(?:\{\{|~?(?:#[>*]?|\s*else\b|!(?:--)?|[>/^{&*])?)/y
const bareElse = /\{\{~?(?:\^|\s*else)\s*~?\}\}/y
const bodyEnd = /\{\{~?(?:\/|\^\s*~?\}\}|\s*else\b)|$/y
const closing = /\s*(\}\}\}\}|\}~?\}\}|~?\}\})?/y
const noTildes: Tildes = { before: false, after: false }

const nameOf = (target: Argument): unknown =>
  target.type === 'Path' ? target.text : target.type === 'Literal' ? target.value : undefined

export function parse({ source, report }: Unit): Statement[] {
  const reader: TagReader = { source, at: 0, report, tagStart: 0 }
  const show = ({ start, end }: Span): string => excerpt(source, start, end)
  const tildesOf = (start: number): Tildes => ({
    before: source[start + 2] === '~',
    after: source[reader.at - 3] === '~',
  })

  /** Moves into a tag, and gives the mark that tells its kind. */
  function open(): string {
    report.count((reader.tagStart = reader.at))
    skip(reader, opening)
    return source.slice(reader.tagStart + (source[reader.tagStart + 2] === '~' ? 3 : 2), reader.at).trimStart()
  }

  function close(mark = '}}'): Span & { tildes: Tildes } {
    const { tagStart: start } = reader
    const found = match(reader, closing)?.[1] ?? ''
    if (found.replace('~', '') === mark) return { start, end: reader.at, tildes: tildesOf(start) }
    reader.at -= found.length
    return expected(reader, mark, found.length > mark.length ? 'Put a space before a } that is text.' : undefined)
  }

  function readComment(closer: RegExp, mark: string): Comment {
    const start = (closer.lastIndex = reader.tagStart)
    if (!closer.test(source)) report.fail(start, 'unclosed-tag', 'This comment', mark)
    reader.at = closer.lastIndex
    return { type: 'Comment', start, end: reader.at, tildes: tildesOf(start) }
  }

  function readEnd(opener: Span, target: Argument): Tildes {
    const endTag = `{{/${target.type === 'Subexpression' ? 'undefined' : show(target)}}}`
    if (reader.at === source.length) report.fail(opener.start, 'unclosed-tag', show(opener), endTag)
    if (open() !== '/')
      report.fail(
        reader.tagStart,
        'invalid-tag',
        `${show(opener)} can have no {{else}} here.`,
        `Remove it, or put ${endTag} before it.`,
      )
    const name = nameOf(readTarget(reader))
    const end = close()
    if (name !== nameOf(target)) report.fail(end.start, 'mismatched-tag', show(end), show(opener), endTag)
    return end.tildes
  }

  /** A block up to its closing tag, which those of an `else` chain share. */
  function readBranches(depth: number, mayChain: boolean): Block {
    const { target, args, hash } = readInvocation(reader, readTarget(reader))
    const params = readBlockParams(reader)
    const tag = close()
    const block: Block = {
      type: 'Block',
      start: tag.start,
      end: tag.end,
      tildes: tag.tildes,
      target,
      args,
      hash,
      program: readProgram(depth, params),
    }
    const start = reader.at
    if (skip(reader, bareElse)) {
      block.elseTildes = tildesOf(start)
      block.inverse = readProgram(depth)
    } else if (mayChain && start < source.length && open() === 'else') {
      const next = readBranches(depth + 1, true)
      // Past the first link of a chain, the original takes the tildes of this tag for those of the closing one too.
      block.elseTildes = next.endTildes = next.tildes
      block.inverse = { body: [next], params: [], isChained: true }
    } else reader.at = start
    return block
  }

  function readBlock(depth: number, isInverted: boolean): Block {
    const block = readBranches(depth, !isInverted)
    const [next] = block.inverse?.isChained ? block.inverse.body : []
    block.endTildes = readEnd(block, block.target)
    if (next?.type === 'Block') next.endTildes = block.endTildes
    return isInverted ? { ...block, program: block.inverse, inverse: block.program } : block
  }

  function readRawBlock(): Block {
    const tag = { ...readInvocation(reader, readTarget(reader)), ...close('}}}}'), tildes: noTildes }
    const [body, endTag] = [[], `{{{{/${show(tag.target)}}}}}`]
    const name = readRawContent(reader, body) ?? report.fail(tag.start, 'unclosed-tag', show(tag), endTag)
    const found = `{{{{/${name}}}}}`
    if (name !== nameOf(tag.target)) report.fail(reader.at - found.length, 'mismatched-tag', found, show(tag), endTag)
    return { type: 'Block', ...tag, program: { body, params: [] }, endTildes: noTildes }
  }

  function readInline(depth: number, isBlock: boolean): Inline {
    const { start, target, args } = readInvocation(reader, readTarget(reader))
    if (!isBlock || nameOf(target) !== 'inline')
      report.fail(
        start,
        'invalid-tag',
        `The decorator "${show(target)}" is not supported.`,
        'Use a helper. Only {{#*inline "name"}} is built in.',
      )
    const [name] = args
    if (name?.type !== 'Literal')
      return report.fail(start, 'invalid-tag', 'An inline partial needs a fixed name.', 'Write {{#*inline "name"}}.')
    const [params, tag] = [readBlockParams(reader), close()]
    return {
      type: 'Inline',
      ...tag,
      name: String(name.value),
      program: readProgram(depth, params),
      endTildes: readEnd(tag, target),
    }
  }

  function readStatement(depth: number): Statement {
    const mark = open()
    switch (mark) {
      case '!':
        return readComment(/\}\}/g, '}}')
      case '!--':
        return readComment(/--~?\}\}/g, '--}}')
      case '{{':
        return readRawBlock()
      case '#':
      case '^':
        return readBlock(depth + 1, mark === '^')
      case '#*':
      case '*':
        return readInline(depth + 1, mark === '#*')
      case '>':
      case '#>': {
        const tag = Object.assign(readInvocation(reader, readArgument(reader)), close())
        const block: Partial<Enclosing> =
          mark === '>' ? {} : { program: readProgram(depth + 1), endTildes: readEnd(tag, tag.target) }
        return { type: 'Partial', ...tag, ...block }
      }
      default: {
        const { target, args, hash } = readInvocation(reader, readTarget(reader))
        const { start, end, tildes } = close(mark === '{' ? '}}}' : '}}')
        return { type: 'Output', start, end, target, args, hash, tildes, escape: !mark }
      }
    }
  }

  function readProgram(depth: number, params: string[] = []): Program {
    checkNesting(report, depth, reader.tagStart)
    const body: Statement[] = []
    for (;;) {
      readContent(reader, body)
      bodyEnd.lastIndex = reader.at
      if (bodyEnd.test(source)) return { body, params }
      body.push(readStatement(depth))
    }
  }

  const { body } = readProgram(0)
  const start = reader.at
  if (start === source.length) return body
  const closer = source.indexOf('}}', start)
  return report.fail(start, 'stray-tag', show({ start, end: closer < 0 ? source.length : closer + 2 }), 'open block')
}
