import { entries } from './shared/entries.ts'

export const keys = (input?: unknown) => entries(input)?.map((entry) => entry[0]) ?? []
