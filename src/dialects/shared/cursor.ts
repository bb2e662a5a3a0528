export interface Cursor {
  source: string
  at: number
}

/** Moves past the text if it comes next. */
export function eat(cursor: Cursor, text: string): boolean {
  const found = cursor.source.startsWith(text, cursor.at)
  if (found) cursor.at += text.length
  return found
}

/** Moves past what a sticky pattern matches next. */
export function match(cursor: Cursor, pattern: RegExp): RegExpExecArray | undefined {
  pattern.lastIndex = cursor.at
  const found = pattern.exec(cursor.source) ?? undefined
  if (found) cursor.at = pattern.lastIndex
  return found
}

/** The same where the text itself is not needed, which is faster. */
export function skip(cursor: Cursor, pattern: RegExp): boolean {
  pattern.lastIndex = cursor.at
  const found = pattern.test(cursor.source)
  if (found) cursor.at = pattern.lastIndex
  return found
}

/** Finds the next match from an offset, or the end. It remembers its answer, so a run of unclosed marks stays linear. */
export function searcher(source: string, wanted: string | RegExp): (from: number) => number {
  let searchedFrom = source.length + 1
  let found = -1
  return (from) => {
    if (from >= searchedFrom && from <= found) return found
    if (typeof wanted !== 'string') wanted.lastIndex = from
    const index = typeof wanted === 'string' ? source.indexOf(wanted, from) : (wanted.exec(source)?.index ?? -1)
    searchedFrom = from
    return (found = index < 0 ? source.length : index)
  }
}
