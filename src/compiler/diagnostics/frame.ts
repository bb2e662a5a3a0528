import type { Lines, LineAndColumn } from './lines.ts'

const width = 100

/** The line before, the line itself and the line after, cut to a window around the column. */
export function drawFrame(lines: Lines, { line, column }: LineAndColumn): string {
  const from = column > width * 0.8 ? column - width / 2 : 0
  const gutter = String(line + 2).length
  const rows: string[] = []
  for (let at = line - 1; at <= line + 1; at++) {
    const text = lines.text(at)?.slice(from, from + width)
    if (text === undefined || (!text && at !== line)) continue
    rows.push(`${at === line ? '>' : ' '} ${String(at + 1).padStart(gutter)} | ${text}`)
    if (at === line) rows.push(`  ${' '.repeat(gutter)} | ${text.slice(0, column - from).replace(/[^\t]/g, ' ')}^`)
  }
  return rows.join('\n')
}
