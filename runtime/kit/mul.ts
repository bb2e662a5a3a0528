import { fold } from './shared/fold.ts'
import { numbers } from './shared/numbers.ts'

export const mul = (...values: unknown[]) => fold(numbers(values), (a, b) => a * b)
