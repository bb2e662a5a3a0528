import { explain, type Details, type DiagnosticCode, type Explanation } from './catalogue.ts'
import { TemplateError, type Diagnostic } from './diagnostic.ts'
import { drawFrame } from './frame.ts'
import { limits } from './limits.ts'
import { indexLines, type Lines } from './lines.ts'

export type Severities = Partial<Record<DiagnosticCode, 'off' | 'warn' | 'error'>>

type Report<Result> = <Code extends DiagnosticCode>(offset: number, code: Code, ...details: Details<Code>) => Result

export interface Reporter {
  diagnostics: Diagnostic[]
  lines(): Lines
  /** For a fault that leaves the rest of the file unreadable. */
  fail: Report<never>
  /** For a fault after which the compiler can look for more. */
  error: Report<void>
  warn: Report<void>
  /** An error or a warning, as the `missing` option says. */
  missing: Report<void>
  /** A parser calls this for each tag or argument, since those and not the characters are what takes memory. */
  count(offset: number): void
  /** Throws if there was an error. */
  check(): void
}

export interface Policy {
  missing?: 'error' | 'warn'
  warnings?: Severities
}

export function createReporter(source: string, file: string, policy: Policy = {}): Reporter {
  const diagnostics: Diagnostic[] = []
  const seen = new Set<string>()
  let tags = 0
  let index: Lines | undefined
  const lines = (): Lines => (index ??= indexLines(source))

  function add(severity: Diagnostic['severity'], offset: number, code: DiagnosticCode, said: Explanation): Diagnostic {
    const position = lines().locate(offset)
    const [line, column, problem, fix] = [position.line + 1, position.column + 1, said.problem, said.fix.trim()]
    const message = `${file}:${line}:${column}: ${problem} ${fix} [${code}]`
    const frame = drawFrame(lines(), position)
    const diagnostic = { code, severity, file, line, column, problem, fix, frame, message }
    if (!seen.has(message)) diagnostics.push(diagnostic)
    seen.add(message)
    return diagnostic
  }

  const fail: Report<never> = (offset, code, ...details) => {
    throw new TemplateError(add('error', offset, code, explain(code, details)), diagnostics)
  }
  const error: Report<void> = (offset, code, ...details) => void add('error', offset, code, explain(code, details))
  const warn: Report<void> = (offset, code, ...details) => {
    const level = policy.warnings?.[code]
    if (level !== 'off') add(level === 'error' ? 'error' : 'warning', offset, code, explain(code, details))
  }

  return {
    diagnostics,
    lines,
    error,
    warn,
    missing: policy.missing === 'warn' ? warn : error,
    fail,
    count(offset) {
      if (++tags > limits.tags) fail(offset, 'too-large', 'This template', `${limits.tags.toLocaleString('en')} tags`)
    },
    check() {
      diagnostics.sort((a, b) => a.line - b.line || a.column - b.column)
      const first = diagnostics.find(({ severity }) => severity === 'error')
      if (first) throw new TemplateError(first, diagnostics)
    },
  }
}
