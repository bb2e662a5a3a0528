import { raw } from '../raw.ts'
import type { Fields } from '../value.ts'
import { find } from './find.ts'
import { bound } from './functions.ts'
import { isLate } from './late.ts'
import type { Stack } from './stack.ts'

const merge = (stack?: Stack): Fields =>
  stack ? { ...merge(stack[1]), ...(typeof stack[0] == 'object' && stack[0]) } : {}

/** The whole stack as one object, for a template that takes plain data. Getters and methods keep their owners. */
export const view = (stack: Stack): Fields =>
  new Proxy(merge(stack), {
    get(_, key: string) {
      const owner = find(stack, key)
      const value = owner?.[key]
      return isLate(value) ? raw(value.$raw(stack)) : bound(value, owner)
    },
  })
