import { numbers } from './shared/numbers.ts'

// Not a spread: a long list would overflow the stack.
export const max = (...values: unknown[]) => numbers(values).reduce((a, b) => Math.max(a, b), -Infinity)
