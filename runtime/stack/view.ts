import { raw } from '../raw.ts'
import type { Fields, Value } from '../value.ts'
import { isDeferredParam } from './deferred-param.ts'
import { bound } from './functions.ts'
import { search } from './search.ts'
import type { Stack } from './stack.ts'

const merge = (stack?: Stack): Fields =>
  stack ? { ...merge(stack[1]), ...(typeof stack[0] == 'object' && stack[0]) } : {}

/** The whole stack as one object, for a template that takes plain data. Getters and methods keep their owners. */
export const viewThrough = (stack: Stack, finish: (value: Value, owner: Value) => unknown): Fields =>
  new Proxy(merge(stack), { get: (merged, key: string) => (key in {} ? merged[key] : search(stack, key, finish)) })

/** The same for a stack that may hold quoted parameters. */
export const view = (stack: Stack): Fields =>
  viewThrough(stack, (value, owner) => (isDeferredParam(value) ? raw(value.$raw(stack)) : bound(value, owner)))
