import type { DiagnosticCode } from './catalogue.ts'

export interface Diagnostic {
  code: DiagnosticCode
  severity: 'error' | 'warning'
  file: string
  /** From 1. */
  line: number
  /** From 1, in UTF-16 code units. */
  column: number
  problem: string
  fix: string
  /** The lines around the place, with a mark under it. */
  frame: string
  /** Place, problem, fix and code on one line. */
  message: string
}

/** What the compiler throws for a fault in a template or in a file that it needs. */
export class TemplateError extends Error implements Diagnostic {
  override name = 'TemplateError'
  code: DiagnosticCode
  severity: Diagnostic['severity'] = 'error'
  file: string
  line: number
  column: number
  problem: string
  fix: string
  frame: string
  /** Everything found in the file, this error and the warnings included. */
  declare diagnostics: Diagnostic[]

  constructor(first: Diagnostic, diagnostics: Diagnostic[] = [first]) {
    super(`${first.message}\n\n${first.frame}`)
    this.code = first.code
    this.file = first.file
    this.line = first.line
    this.column = first.column
    this.problem = first.problem
    this.fix = first.fix
    this.frame = first.frame
    // Hidden, because Node and bundlers print every enumerable property of an error.
    Object.defineProperty(this, 'diagnostics', { value: diagnostics })
  }
}
