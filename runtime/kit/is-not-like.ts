import { isLike } from './is-like.ts'

export const isNotLike = (value: unknown, ...options: unknown[]) => !isLike(value, ...options) || ''
