import { unbox } from './shared/unbox.ts'

export const is = (value: unknown, ...options: unknown[]) => options.map(unbox).includes(unbox(value)) || ''
