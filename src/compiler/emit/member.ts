import type { Member } from '../ir/expressions.ts'
import { argumentList, at, isIdentifier, member, quote } from './code.ts'
import { emitCombined, emitExpression } from './expression.ts'
import { refusePending, temporary, type Site } from './site.ts'

const optionalMember = (owner: string, key: string): string =>
  /^(?:0|[1-9]\d{0,8})$/.test(key) ? `${owner}?.[${key}]` : member(owner, key, true)

export function emitMember(site: Site, { start, object, key, stopsAt, finish }: Member): string {
  const isChecked = object.type !== 'Variable' && object.type !== 'Context'
  return emitCombined(site, [object], ([found = '']) => {
    const code = isChecked ? refusePending(site, found, start, 'owner') : found
    const owner = (stopsAt || finish) && !isIdentifier(code) ? temporary(site, 'owner') : code
    // `-1?.key` would negate the key's value.
    const held = owner !== code ? `(${owner} = ${code})` : /^[-!]/.test(code) ? `(${code})` : code
    const step = stopsAt
      ? `(${held} ${stopsAt === 'null' ? `== null ? ${owner} :` : '&&'} ${member(owner, key)})`
      : optionalMember(held, key)
    if (!finish) return at(start) + step
    const args = finish.args.map((arg) => emitExpression(site, arg))
    return at(start) + emitExpression(site, finish.callee) + argumentList([step, ...args, owner, quote(key)])
  })
}
