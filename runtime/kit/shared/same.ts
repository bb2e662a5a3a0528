import { unbox } from './unbox.ts'

export const same = (a: unknown, b: unknown): boolean => unbox(a) === unbox(b)
