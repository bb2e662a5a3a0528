import type { Unit } from '../dialect.ts'
import { traitsOf } from '../ir/build.ts'
import type { Expression } from '../ir/expressions.ts'

export function userHelper({ settings, library }: Unit, name: string): Expression | undefined {
  const helper = settings.helpers.get(name)
  if (!helper) return undefined
  const { isSafeguard, guard } = traitsOf(library.find(name))
  return { type: 'Import', ...helper, traits: isSafeguard && { isSafeguard, guard } }
}
