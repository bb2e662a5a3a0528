import type { Diagnostic, TemplateError } from '../compiler/diagnostics/diagnostic.ts'

/** The one that was thrown comes first. */
export function errorsOf(error: TemplateError): [Diagnostic, ...Diagnostic[]] {
  const errors = error.diagnostics.filter(({ severity }) => severity === 'error')
  const first = errors.find(({ message }) => error.message.startsWith(message)) ?? error
  return [first, ...errors.filter((other) => other !== first)]
}

/** For a bundler that has no form of its own for a place and a frame. */
export const withFrame = ({ message, frame }: Diagnostic): string => `${message}\n\n${frame}`

/** The fault is in the user's files, so where the compiler stood when it found it would only bury the message. */
export function withoutStack(message: string, name = 'TemplateError'): Error {
  return Object.assign(new Error(message), { name, stack: `${name}: ${message}` })
}

/** Stands for a template whose fault has been reported for another one. */
export const failedCode = 'throw new Error("This template failed to compile.")'
