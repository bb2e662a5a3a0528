import type { Member } from '../ir/expressions.ts'
import { argumentList, at, isIdentifier, member, quote } from './code.ts'
import { emitCombined, emitExpression } from './expression.ts'
import { invoke, locationOf, temporary, type Site } from './site.ts'

export function emitMember(site: Site, { start, object, key, stopsAt, finish }: Member): string {
  const { target, unit } = site.module
  const isChecked =
    unit.settings.development && !target.waits && object.type !== 'Variable' && object.type !== 'Context'
  return emitCombined(site, [object], ([found = '']) => {
    const code = isChecked ? invoke(site, 'present', found, quote(locationOf(site, start)), 'true') : found
    const owner = (stopsAt || finish) && !isIdentifier(code) ? temporary(site, 'owner') : code
    // `-1?.key` would negate the key's value.
    const held = owner !== code ? `(${owner} = ${code})` : /^[-!]/.test(code) ? `(${code})` : code
    const step = !stopsAt
      ? /^(?:0|[1-9]\d{0,8})$/.test(key)
        ? `${held}?.[${key}]`
        : member(held, key, true)
      : `(${held} ${stopsAt === 'null' ? `== null ? ${owner} :` : '&&'} ${member(owner, key)})`
    if (!finish) return at(start) + step
    const args = finish.args.map((arg) => emitExpression(site, arg))
    return at(start) + emitExpression(site, finish.callee) + argumentList([step, ...args, owner, quote(key)])
  })
}
