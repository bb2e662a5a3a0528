import { limits } from '../../compiler/diagnostics/limits.ts'
import type { Reporter } from '../../compiler/diagnostics/reporter.ts'

export function checkNesting(report: Reporter, depth: number, offset: number): void {
  if (depth > limits.nesting) report.fail(offset, 'too-large', 'Nesting', `${limits.nesting} levels`)
}

export function checkChain(report: Reporter, length: number, offset: number): void {
  if (length > limits.chain) report.fail(offset, 'too-large', 'This list', `${limits.chain} items`)
}
