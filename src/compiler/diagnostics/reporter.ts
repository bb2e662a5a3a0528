import { limits } from './limits.ts'
import { indexLines, type Lines } from './lines.ts'
import { explain, type Details, type DiagnosticCode } from './catalogue.ts'
import { TemplateError, type Diagnostic } from './diagnostic.ts'
import { drawFrame } from './frame.ts'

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

  function describe<Code extends DiagnosticCode>(
    severity: Diagnostic['severity'],
    offset: number,
    code: Code,
    details: Details<Code>,
  ): Diagnostic {
    const position = lines().locate(offset)
    const { problem, fix: advice } = explain(code, details)
    const [line, column, fix] = [position.line + 1, position.column + 1, advice.trim()]
    const message = `${file}:${line}:${column}: ${problem} ${fix} [${code}]`
    const diagnostic = {
      code,
      severity,
      file,
      line,
      column,
      problem,
      fix,
      frame: drawFrame(lines(), position),
      message,
    }
    if (!seen.has(message)) diagnostics.push(diagnostic)
    seen.add(message)
    return diagnostic
  }

  const fail: Report<never> = (offset, code, ...details) => {
    throw new TemplateError(describe('error', offset, code, details), diagnostics)
  }
  const error: Report<void> = (offset, code, ...details) => void describe('error', offset, code, details)
  const warn: Report<void> = (offset, code, ...details) => {
    const level = policy.warnings?.[code]
    if (level !== 'off') describe(level === 'error' ? 'error' : 'warning', offset, code, details)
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
