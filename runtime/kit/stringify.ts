import { isString } from './shared/is-string.ts'

export const stringify = (input: unknown, indent?: unknown): string | undefined =>
  JSON.stringify(input, null, typeof indent === 'number' ? indent : isString(indent) ? `${indent}` : indent ? '\t' : 0)
