import { items } from './shared/items.ts'

export const values = (input?: unknown) => items(input) ?? []
