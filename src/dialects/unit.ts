import { createReporter } from '../compiler/diagnostics/reporter.ts'
import type { Host, Unit } from '../compiler/dialect.ts'
import type { Settings } from '../compiler/settings.ts'
import { library } from './library.ts'

export function createUnit(text: string, settings: Settings, host: Host): Unit {
  const source = text.startsWith('\ufeff') ? text.slice(1) : text
  return { source, settings, host, library, report: createReporter(source, settings.filename, settings) }
}
