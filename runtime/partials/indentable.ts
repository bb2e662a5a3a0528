/** Puts whitespace after each line break of a partial's output. The caller makes it, so only callers pay for the code. */
export interface Margin {
  width: string
  /** For text of the template, which is indented once and kept. */
  text(text: string): string
  value(html: string): string
}

export type Render = (data: unknown, call: unknown, margin?: Margin) => string

export interface Indentable {
  (data: unknown, call: unknown): string
  $indented?: Render
}

/** A template that can indent itself as it renders. Its third parameter is hidden, since `items.map(page)` fills it. */
export const indentable = (render: Render): Indentable => {
  const page: Indentable = (data, call) => render(data, call)
  page.$indented = render
  return page
}

export const indentText = (text: string, margin?: Margin): string => (margin ? margin.text(text) : text)

export const indentValue = (html: string, margin?: Margin): string => (margin ? margin.value(html) : html)
