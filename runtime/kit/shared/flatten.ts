import { items } from './items.ts'

export const flatten = (value: unknown): unknown[] => items(value)?.flatMap(flatten) ?? [value]
