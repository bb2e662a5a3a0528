import type { Unit } from '../../compiler/dialect.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import type { Placed } from './lines.ts'
import type { Enclosing } from './readings.ts'

/** Where a part of the template stands. */
export interface Lowering {
  unit: Unit
  section: Enclosing | undefined
  /** In a block that is given to a parent: the indentation that its lines have lost. */
  dedented: string | undefined
  /** The characters that sections keep for lambdas, in the whole template. */
  kept: { length: number }
  lower(lowering: Lowering, list: Placed[]): Node[]
}

/** Collapsed text has no lines to indent. */
export const hasMargins = ({ settings }: Unit): boolean => settings.whitespace !== 'collapse'
