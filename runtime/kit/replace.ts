import { text } from './shared/text.ts'

export const replace = (input: unknown, needle: unknown, replacement?: unknown, regex?: unknown) =>
  regex || needle instanceof RegExp
    ? text(input).replace(needle instanceof RegExp ? needle : new RegExp(String(needle), 'g'), text(replacement))
    : text(input).split(String(needle)).join(text(replacement))
