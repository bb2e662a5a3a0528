import type { Callable, Value } from '../value.ts'
import { renderPlain } from './section.ts'

// Each of these stands between a section and its value, and changes nothing unless that is a lambda.

export type Render = (text: string) => string

export const isLambda = (value: Value): value is Callable => typeof value == 'function' && !value.$raw

/**
 * For a section of several lines. Its text is indented as the partial is. And a tag that is alone on its line takes the
 * line with it, but not from a lambda's text: bit 1 of `edges` puts back the end of the first line, and bit 2 the start
 * of the last.
 */
export const mustacheLines = (value: Value, margin: string, edges = 0): unknown =>
  isLambda(value)
    ? function (this: unknown, source: string, render: Render) {
        const text = source.replace(/\n(?!\n)/g, `\n${margin}`)
        const before = edges & 1 ? text.slice(0, text.indexOf('\n') + 1) : ''
        const after = edges & 2 ? text.slice(text.lastIndexOf('\n') + 1) : ''
        return value.call(this, text, (given: string) =>
          given == text ? before + render(source) + after : renderPlain(given),
        )
      }
    : value

/** `render` reads the delimiters that files start with. So the body stands for the text only if it was written in those. */
export const mustacheDelimiters = (value: Value, opener: string, isCompiled: boolean): unknown =>
  isLambda(value)
    ? function (this: unknown, text: string, render: Render) {
        return value.call(this, text, (given: string) =>
          isCompiled && given == text ? render(text) : renderPlain(given, opener),
        )
      }
    : value
