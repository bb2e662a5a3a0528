import { unbox } from './shared/unbox.ts'

export const isLike = (value: unknown, ...options: unknown[]) =>
  options.some((option) => unbox(option) == unbox(value)) || ''
