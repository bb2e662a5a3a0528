import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/** What `render` makes of a text that was not compiled. One with no tags needs no parser. */
export const renderPlain = (text: string, opener = '{{'): string => {
  if (text.includes(opener)) throw Error(`A lambda can only render its own text, not ${text}`)
  return text
}

/** `text` is the source of the section, for a lambda. The body that a lambda renders has the index -1. */
export const mustacheEach = (value: Value, stack: Stack, body: (stack: Stack) => string, text: string): string => {
  if (!Array.isArray(value)) {
    if (typeof value == 'function' && !value.$raw) {
      const render = (given: string): string => (given == text ? body([stack[0], stack[1], -1]) : renderPlain(given))
      return '' + (value.call(stack[0], text, render) ?? '')
    }
    return value ? body(value === true || typeof value == 'function' ? [stack[0], stack[1]] : [value, stack]) : ''
  }
  let html = ''
  for (let index = 0, length = value.length; index < length;) html += body([value[index++], stack])
  return html
}

export const mustacheIsEmpty = (value: Value): boolean => !value || (Array.isArray(value) && !value.length)

export const mustacheIsInLambda = (stack: Stack): boolean => stack[2] == -1
