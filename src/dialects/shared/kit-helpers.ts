import type { Unit } from '../../compiler/dialect.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import { kit } from '../kit.ts'

/** With `missing: 'warn'` a name that the original does not know stays unknown, even if the kit has it. */
export const libraryHelper = ({ library, settings }: Unit, name: string): Expression | undefined =>
  kit.has(name) && settings.missing === 'warn' ? undefined : library.find(name)

/** Both counts are of the arguments in the tag, so without the body of a block. */
export function checkArgumentCount(
  { report }: Unit,
  offset: number,
  name: string,
  written: number,
  needed: number,
): void {
  if (written >= needed) return
  const problem = `${name} needs at least ${needed} argument${needed > 1 ? 's' : ''}.`
  report.error(offset, 'invalid-tag', problem, `Add ${needed - written} more.`)
}
