import type { Reporter } from '../../compiler/diagnostics/reporter.ts'

/** A tag as it is shown in a message. */
export const excerpt = (source: string, start: number, end: number): string => {
  const text = source.slice(start, Math.min(end, start + 200)).replace(/\s+/g, ' ')
  return text.length > 60 ? `${text.slice(0, 57)}...` : text
}

/** `views/page.hbs:3:7`, for an error that a render throws. */
export function locationText(label: string, report: Reporter, offset: number): string {
  const { line, column } = report.lines().locate(offset)
  return `${label}:${line + 1}:${column + 1}`
}
