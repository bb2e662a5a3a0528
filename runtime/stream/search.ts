import { readKey } from '../stack/search.ts'
import type { Stack } from '../stack/stack.ts'
import { lift } from './when.ts'

const follow = (value: unknown, [key, ...rest]: string[]): unknown =>
  key === undefined
    ? value
    : lift([value], (owner) =>
        owner === undefined || owner === null ? owner : follow(readKey(Object(owner), key), rest),
      )

/** `searchPath` where a promise may stand on the way: whether a context has the path is known only when it arrives. */
export const searchPathPending = (stack: Stack | undefined, path: string[]): unknown =>
  stack &&
  lift([typeof stack[0] == 'object' ? follow(stack[0] ?? undefined, path) : undefined], (found) =>
    found === undefined ? searchPathPending(stack[1], path) : found,
  )

/** The same for `contextWith`, whose keys may be pending too. */
export const contextWithPending = (stack: Stack | undefined, path: unknown[]): unknown =>
  stack &&
  lift([lift(path, (...keys) => searchPathPending([stack[0]], keys.map(String)))], (found) =>
    found === undefined ? contextWithPending(stack[1], path) : stack[0],
  )
