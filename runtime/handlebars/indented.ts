import type { Indentable, Margin, Render } from '../partials/indentable.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import type { Frame, HandlebarsCall } from './frames.ts'
import { hbsPartial, type Block } from './partials.ts'

// Handlebars splits a partial's output into lines to indent it, and again for each partial around that. We hand the
// partial the sum of those indents instead, so that its own text is split only once for all renders.

interface Partial extends Indentable {
  /** The template at each width that it has been included at. */
  $widths?: Record<string, Indentable>
}

/** A recursive partial gets wider with its data, and what is kept must not grow with that. */
const widestKept = 100

/** Puts `first` before the first line, `rest` before the others, and `last` after a line break at the very end. */
const indentLines = (html: string, first: string, rest: string, last: string): string => {
  let indented = ''
  for (let from = 0, to; from < html.length; from = to, first = rest) {
    to = html.indexOf('\n', from) + 1
    if (!to) return indented + first + html.slice(from)
    indented += first + html.slice(from, to)
  }
  return indented && indented + last
}

const atWidth = (render: Render, width: string): Indentable => {
  const known = new Map<string, string>()
  const margin: Margin = {
    width,
    text(text) {
      let indented = known.get(text)
      // `join` gives a string in one piece, which is quicker to copy later.
      if (!indented) known.set(text, (indented = text.split('\n').join('\n' + width)))
      return indented
    },
    value: (html) => indentLines(html, '', width, width),
  }
  return (data, call) => render(data, call, margin)
}

/** `hbsPartial` for a tag with `indent` before it, in a template that was given `margin`. */
export const hbsIndented = (
  margin: Margin | '' | undefined,
  indent: string,
  block: Block | undefined,
  partial: Partial,
  context: Value,
  call: HandlebarsCall | undefined,
  data: Frame,
  contexts?: Stack,
): string => {
  const outer = margin ? margin.width : ''
  const width = outer + indent
  const render = width && !block && width.length <= widestKept && partial.$indented
  const own = render ? ((partial.$widths ??= {})[width] ??= atWidth(render, width)) : partial
  const html = hbsPartial(block, own, context, call, data, contexts)
  if (!render) return width ? indentLines('' + html, indent, width, outer) : html
  // What follows a last line break is the caller's line.
  return indent && html ? indent + (html.endsWith('\n' + width) ? html.slice(0, -indent.length) : html) : html
}
