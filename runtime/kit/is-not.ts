import { is } from './is.ts'

export const isNot = (value: unknown, ...options: unknown[]) => !is(value, ...options) || ''
