import { comparable } from './shared/comparable.ts'

export const gt = (a: unknown, b: unknown) => comparable(a) > comparable(b) || ''
