import { comparable } from './shared/comparable.ts'

export const lte = (a: unknown, b: unknown) => comparable(a) <= comparable(b) || ''
