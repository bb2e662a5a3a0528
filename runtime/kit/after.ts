import { slice } from './slice.ts'

export const after = (input: unknown, count?: unknown) => slice(input, count)
