import { indexAt } from './binary-search.ts'

export interface LineAndColumn {
  /** From 0. */
  line: number
  /** From 0. */
  column: number
}

export interface Lines {
  locate(offset: number): LineAndColumn
  /** Without its line break. */
  text(line: number): string | undefined
}

export function indexLines(source: string): Lines {
  const starts = [0]
  for (const breaks = /\r\n?|\n/g; breaks.test(source);) starts.push(breaks.lastIndex)
  return {
    locate(wanted) {
      const offset = Math.max(0, Math.min(wanted, source.length))
      const line = indexAt(starts, offset, (start) => start)
      return { line, column: offset - (starts[line] ?? 0) }
    },
    text(line) {
      const start = starts[line]
      if (start === undefined) return undefined
      let end = starts[line + 1] ?? source.length
      while (end > start && (source[end - 1] === '\n' || source[end - 1] === '\r')) end--
      return source.slice(start, end)
    },
  }
}
