import { fold } from './shared/fold.ts'
import { numbers } from './shared/numbers.ts'

export const sub = (...values: unknown[]) => fold(numbers(values), (a, b) => a - b)
