import { urlAttributes, wildcard } from '../content/content.ts'
import { rawTextElements } from '../elements.ts'
import type { Position } from '../position.ts'
import { read } from '../tokenizer.ts'
import type { Fit, Hints } from './fit.ts'
import type { Refusal } from './refusals.ts'

// The names that load or run something, or that change how what follows is read. `.*` stands for any ending.

const riskyElements = [
  ...rawTextElements,
  ...'animate applet base embed foreignobject frame frameset link math meta noscript object plaintext set svg template'.split(
    ' ',
  ),
]

const riskyAttributes = [
  ...urlAttributes,
  ...'attributename by content from http-equiv imagesrcset is sandbox srcdoc srcset style to type values'.split(' '),
  ...'on.* hx-.* ng-.* v-.* x-.*'.split(' '),
]

/** Matches those of the names that a name with this start may still become. */
const patternOf = (names: string[], start: string): string =>
  names
    .filter((name) => name.startsWith(start) || (name.endsWith('.*') && start.startsWith(name.slice(0, -2))))
    .join('|')

export function fitTagName(position: Position): Fit | Refusal {
  const tag = position.held ? position.held.slice(1) : position.tag
  const start = tag.replace('/', '')
  if (start.endsWith(wildcard)) return 'name-goes-on'
  const inName: Position = { ...position, state: 'tag-name', held: '' }
  const risky = patternOf(riskyElements, start)
  if (!risky)
    return { steps: ['nameEnd'], takesMarkup: true, after: [{ ...inName, tag: `${tag.startsWith('/') ? '/' : ''}x-` }] }
  return { steps: [['nameAfter', start, risky]], takesMarkup: true, after: [{ ...inName, tag: tag + wildcard }] }
}

export function fitAttributeName(position: Position, { next }: Hints): Fit | Refusal {
  const start = position.state === 'name' ? position.attribute : ''
  if (start.endsWith(wildcard)) return 'name-goes-on'
  if (start.startsWith('on')) return 'handler-name'
  const risky = patternOf(riskyAttributes, start)
  if (!risky) return { steps: ['nameEnd'], takesMarkup: true, after: [position] }
  const named = { ...(start ? position : read(position, 'x')), attribute: start + wildcard }
  // With no name before it, `="..."` would not be a value.
  if (start || /^\s*=/.test(next)) return { steps: [['nameAfter', start, risky]], takesMarkup: true, after: [named] }
  return { steps: [['optionalName', risky]], takesMarkup: true, after: [position, named] }
}
