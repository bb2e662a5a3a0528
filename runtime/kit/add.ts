import { numbers } from './shared/numbers.ts'

export const add = (...values: unknown[]) => numbers(values).reduce((a, b) => a + b, 0)
