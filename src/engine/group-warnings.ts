import type { Diagnostic } from '../compiler/diagnostics/diagnostic.ts'

const mostProblems = 8

const locationOf = ({ file, line, column }: Diagnostic): string => `${file}:${line}:${column}`

const byLocation = (a: Diagnostic, b: Diagnostic): number =>
  a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1

function summarize(first: Diagnostic, all: Diagnostic[]): Diagnostic {
  const byProblem = new Map<string, { example: Diagnostic; count: number }>()
  for (const warning of all) {
    const entry = byProblem.get(warning.problem) ?? { example: warning, count: 0 }
    entry.count++
    byProblem.set(warning.problem, entry)
  }
  const more = (count: number): string => (count > 1 ? ` (and in ${count - 1} more place${count > 2 ? 's' : ''})` : '')
  const [head, ...others] = byProblem.values()
  const lines = others
    .slice(0, mostProblems - 1)
    .map(({ example, count }) => `  ${locationOf(example)}: ${example.problem}${more(count)}`)
  const left = others.slice(mostProblems - 1).reduce((sum, { count }) => sum + count, 0)
  if (left) lines.push(`  and ${left} more`)
  const message = [first.message + more(head?.count ?? 1), ...lines].join('\n')
  const hidesSome = left > 0 || all.length > byProblem.size
  return { ...first, message: hidesSome ? `${message}; \`unplugin-templates check\` lists them all` : message }
}

/** One warning for each code, so that a whole application gets a few lines. */
export function groupWarnings(warnings: Diagnostic[]): Diagnostic[] {
  const byCode = new Map<string, Map<string, Diagnostic>>()
  for (const warning of warnings.toSorted(byLocation))
    byCode.set(warning.code, (byCode.get(warning.code) ?? new Map()).set(warning.message, warning))
  return [...byCode.values()].flatMap((unique) => {
    const all = [...unique.values()]
    return all[0] ? summarize(all[0], all) : []
  })
}
