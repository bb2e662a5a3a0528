import type { DialectName } from 'unplugin-templates/compiler'
import { exampleOf, isDialect, type Draft } from './dialects.ts'

const prefix = 'unplugin-templates:'

/** What storage refused, because it is full or turned off. It lasts until the page closes. */
const unsaved = new Map<string, string | undefined>()

function read(key: string): string | undefined {
  if (unsaved.has(key)) return unsaved.get(key)
  try {
    return localStorage.getItem(prefix + key) ?? undefined
  } catch {
    return undefined
  }
}

function write(key: string, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(prefix + key)
    else localStorage.setItem(prefix + key, value)
    unsaved.delete(key)
  } catch {
    unsaved.set(key, value)
  }
}

export const isSaved = (dialect: DialectName): boolean =>
  [`${dialect}:template`, `${dialect}:data`].every((key) => unsaved.get(key) === undefined)

export const loadDraft = (dialect: DialectName): Draft => ({
  template: read(`${dialect}:template`) ?? exampleOf(dialect).template,
  data: read(`${dialect}:data`) ?? exampleOf(dialect).data,
})

export function saveDraft(dialect: DialectName, part: keyof Draft, text: string): void {
  write(`${dialect}:${part}`, text === exampleOf(dialect)[part] ? undefined : text)
}

interface Switches {
  strict: boolean
  contextual: boolean
}

export interface Settings extends Switches {
  dialect: DialectName
  mode: 'string' | 'async' | 'stream'
}

export const toSettings = (dialect: unknown, mode: unknown, switches: Switches): Settings => ({
  dialect: isDialect(dialect) ? dialect : 'dust',
  mode: mode === 'async' || mode === 'stream' ? mode : 'string',
  ...switches,
})

export const loadSettings = (): Settings =>
  toSettings(read('dialect'), read('mode'), {
    strict: read('strict') === 'true',
    contextual: read('contextual') === 'true',
  })

export function saveSettings(settings: Settings): void {
  for (const [key, value] of Object.entries(settings)) write(key, String(value))
}
