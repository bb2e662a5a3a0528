import { numbers } from './shared/numbers.ts'

// Not a spread: a long list would overflow the stack.
export const min = (...values: unknown[]) => numbers(values).reduce((a, b) => Math.min(a, b), Infinity)
