const marks: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }

/** Undoes `escape`, for a helper that takes a rendered body as text and whose result is escaped. */
export const barsText = (html: string): string =>
  html.replace(/&(amp|lt|gt|quot|#39);/g, (entity, name) => marks[name] ?? entity)

/** Changes the case of the text in HTML. A noncharacter stands in for each tag and entity, which must keep theirs. */
export const barsRecase = (html: string, change: (text: string) => string): string => {
  const fixed = /<[^<>]*>|&#?\w+;|\uffff/g
  const kept = html.match(fixed)?.reverse()
  return change(html.replace(fixed, '\uffff')).replace(/\uffff/g, () => kept?.pop() ?? '')
}
