import type { Unit } from '../../compiler/dialect.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import { eat, searcher, skip } from '../shared/cursor.ts'
import { checkNesting } from '../shared/limits.ts'
import { excerpt } from '../shared/messages.ts'
import { textNode } from '../shared/nodes.ts'
import { nameOf, type Flavour, type Invocation, type Part, type Path, type Section } from './syntax.ts'
import {
  attempt,
  createReader,
  lookAhead,
  readKey,
  readPath,
  readQuoted,
  readReference,
  readScope,
  readSpecial,
  space,
  type Reader,
} from './tags.ts'

const lineBreak = /[\r\n\u2028\u2029]/y
const rawHint = 'To print braces as they are, put the text between {` and `}, or write {~lb} and {~rb}.'

function readOpening(reader: Reader): { section: Section; closed: boolean } | undefined {
  const start = reader.at
  const sigil = reader.source.charAt(start + 1)
  if (!sigil || !(reader.flavour.relaxed ? '#?^<+@%!' : '#?^<+@%').includes(sigil)) return undefined
  return attempt(reader, () => {
    reader.at += 2
    skip(reader, space)
    const name = readPath(reader)
    if (!name) return undefined
    const { context, params } = readScope(reader)
    const closed = eat(reader, '/')
    if (!eat(reader, '}')) return undefined
    const section: Section = {
      type: 'Section',
      start,
      end: reader.at,
      sigil: sigil === '!' ? '^' : sigil,
      name,
      context,
      params,
      bodies: new Map(),
    }
    return { section, closed }
  })
}

function readInvocation(reader: Reader): Invocation | undefined {
  const start = reader.at
  return attempt(reader, (): Invocation | undefined => {
    const type = eat(reader, '{>') ? 'Partial' : eat(reader, '{+') ? 'Block' : undefined
    if (!type) return undefined
    skip(reader, space)
    const key = readKey(reader)
    const name = key ? ({ kind: 'constant', value: key } as const) : readQuoted(reader)
    if (!name) return undefined
    const { context, params } = readScope(reader)
    const closes = eat(reader, '/}') || (reader.flavour.relaxed && type === 'Partial' && eat(reader, '}'))
    return closes ? { type, start, end: reader.at, name, context, params } : undefined
  })
}

const readBodyName = (reader: Reader): string | undefined =>
  attempt(reader, () => {
    const name = eat(reader, '{:') && readKey(reader)
    return eat(reader, '}') && name
  })

const readEnd = (reader: Reader): Path | undefined =>
  attempt(reader, () => {
    const name = eat(reader, '{/') && skip(reader, space) && readPath(reader)
    return skip(reader, space) && eat(reader, '}') && name
  })

export function parse({ source, report, settings }: Unit, flavour: Flavour): Part[] {
  const reader = createReader(source, flavour, report)
  const closers = new Map([
    ['`', searcher(source, '`}')],
    ['!', searcher(source, '!}')],
  ])
  if (flavour.relaxed) closers.set('*', searcher(source, '*}'))
  const nextBreak = searcher(source, /[{\r\n\u2028\u2029]/g)
  const show = ({ start, end }: Span): string => excerpt(source, start, end)
  const endTag = ({ name }: Section): string => `{/${show(name)}}`

  /** Where the raw text or comment that starts here ends. */
  const endOfEnclosed = (at: number): number | undefined => {
    const end = closers.get(source.charAt(at + 1))?.(at + 2)
    return end !== undefined && end < source.length ? end + 2 : undefined
  }
  const startsNegation = (at: number): boolean =>
    flavour.relaxed && source[at + 1] === '!' && lookAhead(reader, at, readOpening)
  /** Text ends only at what looks like a tag within one line, so a longer tag counts only where no text precedes it. */
  const endsText = (at: number): boolean =>
    source[at] !== '{' || reader.looksLikeTag(at) || !!endOfEnclosed(at) || startsNegation(at)

  function readSection(section: Section, depth: number): Section {
    checkNesting(report, depth, section.start)
    const main = readBody(depth)
    for (let name = readBodyName(reader); name; name = readBodyName(reader)) section.bodies.set(name, readBody(depth))
    section.bodies.delete('block')
    section.bodies.set('block', main)
    const start = reader.at
    const end = readEnd(reader)
    if (end && nameOf(end) === nameOf(section.name)) return section
    if (end) report.fail(start, 'mismatched-tag', show({ start, end: reader.at }), show(section), endTag(section))
    return start < source.length
      ? failHere()
      : report.fail(section.start, 'unclosed-tag', show(section), endTag(section), rawHint)
  }

  function failHere(): never {
    const start = reader.at
    const tag = show({ start, end: source.indexOf('}', start) + 1 })
    if (readEnd(reader) ?? readBodyName(reader)) report.fail(start, 'stray-tag', tag, 'open section', rawHint)
    const advice = source[start + 1] === '>' ? 'Write a partial as {>name/}, or as {>"path/name"/}. ' : 'Correct it. '
    return report.fail(start, 'invalid-tag', `${tag} is not a valid tag.`, advice + rawHint)
  }

  /** Adds the tag that starts here to `parts`, and tells whether one does. */
  function readTag(parts: Part[], depth: number): boolean {
    const start = reader.at
    const opening = readOpening(reader)
    const end = opening ? undefined : endOfEnclosed(start)
    if (end) {
      reader.at = end
      if (source[start + 1] === '`')
        parts.push({ ...textNode(start + 2, end - 2, source.slice(start + 2, end - 2)), verbatim: true })
      return true
    }
    const section = opening && (opening.closed ? opening.section : readSection(opening.section, depth + 1))
    const part = section ?? readReference(reader) ?? readInvocation(reader) ?? readSpecial(reader)
    if (part) parts.push(part)
    return !!part
  }

  function readBody(depth: number): Part[] {
    const parts: Part[] = []
    while (reader.at < source.length) {
      const start = reader.at
      if (source[start] === '{' && readTag(parts, depth)) {
        report.count(start)
        continue
      }
      if (skip(reader, lineBreak)) {
        skip(reader, space)
        if (!settings.whitespace) continue
      } else if (reader.looksLikeTag(start)) break
      else for (reader.at = nextBreak(start + 1); !endsText(reader.at);) reader.at = nextBreak(reader.at + 1)
      parts.push(textNode(start, reader.at, source.slice(start, reader.at)))
    }
    return parts
  }

  const body = readBody(0)
  return reader.at < source.length ? failHere() : body
}
