import type { DialectName } from 'unplugin-templates/compiler'
import { exampleOf, type Draft } from './dialects.ts'
import { isStored, read, write } from './storage.ts'

export const isSaved = (dialect: DialectName): boolean => [`${dialect}:template`, `${dialect}:data`].every(isStored)

export const loadDraft = (dialect: DialectName): Draft => ({
  template: read(`${dialect}:template`) ?? exampleOf(dialect).template,
  data: read(`${dialect}:data`) ?? exampleOf(dialect).data,
})

export function saveDraft(dialect: DialectName, part: keyof Draft, text: string): void {
  write(`${dialect}:${part}`, text === exampleOf(dialect)[part] ? undefined : text)
}
