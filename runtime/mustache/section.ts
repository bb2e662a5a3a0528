import type { Stack } from '../stack/stack.ts'
import type { Callable, Value } from '../value.ts'

type Body = (stack: Stack) => string

/** What `render` makes of a text that was not compiled. One with no tags needs no parser. */
export const renderPlain = (text: string, opener = '{{'): string => {
  if (text.includes(opener)) throw Error('A lambda can only render its own text, not ' + text)
  return text
}

/** The body that a lambda renders has the index -1. Inside `mustacheEach`, this closure would slow every section. */
const callLambda = (lambda: Callable, stack: Stack, body: Body, text: string): string =>
  '' +
  (lambda.call(stack[0], text, (given: string) =>
    given == text ? body([stack[0], stack[1], -1]) : renderPlain(given),
  ) ?? '')

/** `text` is the source of the section. An imported template is no lambda, and counts as `true`. */
export const mustacheEach = (value: Value, stack: Stack, body: Body, text: string): string => {
  if (!value) return ''
  if (typeof value == 'function' && !value.$raw) return callLambda(value, stack, body, text)
  if (!Array.isArray(value))
    return body(typeof value == 'function' || value === true ? [stack[0], stack[1]] : [value, stack])
  for (var html = '', index = 0, length = value.length; index < length;) html += body([value[index++], stack])
  return html
}

export const mustacheIsEmpty = (value: Value): boolean => !value || (Array.isArray(value) && !value.length)

export const mustacheIsInLambda = (stack: Stack): boolean => stack[2] == -1
