/** Changes the case of the text in HTML. A noncharacter stands in for each tag and entity, which must keep theirs. */
export const barsRecase = (html: string, change: (text: string) => string): string => {
  const fixed = /<[^<>]*>|&#?\w+;|\uffff/g
  const kept = html.match(fixed)?.reverse()
  return change(html.replace(fixed, '\uffff')).replace(/\uffff/g, () => kept?.pop() ?? '')
}
