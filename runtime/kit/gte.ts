import { comparable } from './shared/comparable.ts'

export const gte = (a: unknown, b: unknown) => comparable(a) >= comparable(b) || ''
