import { size } from './size.ts'

/** JavaScript's rule, except that an empty array, plain object, Map, Set or piece of markup is false. */
export const truthy = (value: unknown): boolean => !!(size(value) ?? value)
