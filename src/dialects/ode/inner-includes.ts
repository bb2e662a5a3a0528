// The original pastes a partial in before it reads any JavaScript, so an `include` line works in a template literal too,
// and the partial sees the variables there.
import type { ScriptRules } from '../../compiler/ir/template.ts'
import { runtime } from '../shared/runtime.ts'

/** Outside a literal or a comment, such a line would be no JavaScript. */
const includeLine = /([\r\n][ \t]*)include[ \t]+((?:(?![$#]\{)[^\s<>`])+)[ \t]*(?=[\r\n])/g

export const unquoted = (name: string): string => name.replace(/^(['"])(.*)\1$/, '$2')

export const withIncludeCalls = (code: string): string =>
  code.replace(
    includeLine,
    (_, before: string, name: string) => `${before}\${$$raw($$include(${JSON.stringify(unquoted(name))}))}`,
  )

export const roleOf: ScriptRules['roleOf'] = (_, node) => {
  const name = node.type === 'Identifier' && node.name
  if (name === '$$raw') return { type: 'helper', helper: runtime('raw') }
  return name === '$$include' ? { type: 'include', seesLocals: true } : undefined
}
