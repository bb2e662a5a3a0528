import { get } from './get.ts'

export const has = (owner: unknown, ...path: unknown[]) => get(owner, ...path) !== undefined || ''
