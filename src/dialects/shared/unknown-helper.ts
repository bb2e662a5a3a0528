import { nearest } from '../../compiler/diagnostics/nearest.ts'
import type { Unit } from '../../compiler/dialect.ts'

type Unknown = 'unknown-helper' | 'unknown-filter'

/** `own` are the names that the language itself has. */
export function reportUnknown(
  unit: Unit,
  name: string,
  offset: number,
  code: Unknown,
  own: Iterable<string> = [],
): void {
  const { helpers, chunkHelpers } = unit.settings
  const known = [...helpers.keys(), ...(chunkHelpers?.keys() ?? []), ...own, ...unit.library.names()]
  unit.report.missing(offset, code, name, nearest(name, known))
}
