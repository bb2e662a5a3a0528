import type { OwnRole } from '../../compiler/analyze/roles.ts'
import { member } from '../../compiler/emit/code.ts'
import { invoke, read } from '../../compiler/emit/site.ts'

/** The role of a function that the language offers, where a function of the same name in the data comes first. */
export const unlessInData = (name: string, emit: OwnRole['emit']): OwnRole => ({
  type: 'own',
  name,
  emit(site) {
    const data = read(site.scope.head)
    return invoke(site, 'prefer', member(data, name, true), data, emit(site))
  },
})
