import { flatten } from './flatten.ts'

export const numbers = (values: unknown[]): number[] => flatten(values).map(Number)
