import { comparable } from './shared/comparable.ts'

export const lt = (a: unknown, b: unknown) => comparable(a) < comparable(b) || ''
