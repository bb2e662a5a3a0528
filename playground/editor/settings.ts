import type { DialectName } from 'unplugin-templates/compiler'
import { isDialect } from './dialects.ts'
import { read, write } from './storage.ts'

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
