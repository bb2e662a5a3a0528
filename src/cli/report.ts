import type { Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import { groupWarnings } from '../engine/group-warnings.ts'

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error'

/** A fault in a module of helpers or in a locale is found by every template. */
export const distinct = (diagnostics: Diagnostic[]): Diagnostic[] => [
  ...new Map(diagnostics.map((diagnostic) => [diagnostic.message, diagnostic])).values(),
]

export function printDiagnostics(diagnostics: Diagnostic[]): void {
  for (const { severity, message, frame } of diagnostics) console.error(`${severity}: ${message}\n${frame}\n`)
}

export function printWarningsBriefly(warnings: Diagnostic[]): void {
  for (const { message } of groupWarnings(warnings)) console.error(`warning: ${message}`)
}
