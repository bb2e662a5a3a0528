import type { Unit } from '../dialect.ts'
import { traitsOf } from '../ir/build.ts'
import type { Expression } from '../ir/expressions.ts'
import type { Traits } from '../ir/traits.ts'

export function userHelper({ settings, library }: Unit, name: string): Expression | undefined {
  const helper = settings.helpers.get(name)
  if (!helper) return undefined
  const { isSafeguard, guard } = traitsOf(library.find(name))
  const encodes: Traits | undefined = /ur[il][_-]?encode|encode[_-]?ur[il]/i.test(name)
    ? { guard: ['percent'] }
    : undefined
  return { type: 'Import', ...helper, traits: isSafeguard ? { isSafeguard, guard } : encodes }
}
