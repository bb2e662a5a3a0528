import { add } from './add.ts'
import { flatten } from './shared/flatten.ts'

export const mean = (...values: unknown[]) => add(values) / (flatten(values).length || 1)
