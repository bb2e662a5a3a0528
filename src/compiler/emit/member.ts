import type { Member } from '../ir/expressions.ts'
import { argumentList, at, isIdentifier, member, quote } from './code.ts'
import { emitCombined } from './expression.ts'
import { invoke, locationOf, temporary, type Site } from './site.ts'

export function emitMember(site: Site, { start, object, key, stopsAt, finish }: Member): string {
  const { target, unit, runtime } = site.module
  const isChecked =
    unit.settings.development && !target.waits && object.type !== 'Variable' && object.type !== 'Context'
  return emitCombined(site, [object], ([found = '']) => {
    const code = isChecked ? invoke(site, 'present', found, quote(locationOf(site, start)), 'true') : found
    const owner = (stopsAt || finish) && !isIdentifier(code) ? temporary(site, 'owner') : code
    const held = owner === code ? code : `(${owner} = ${code})`
    const step = !stopsAt
      ? member(held, key, true)
      : `(${held} ${stopsAt === 'null' ? `== null ? ${owner} :` : '&&'} ${member(owner, key)})`
    return at(start) + (finish ? runtime(finish.name) + argumentList([step, owner, quote(key)]) : step)
  })
}
