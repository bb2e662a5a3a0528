import { escape } from '../escape.ts'
import type { Fields, Value } from '../value.ts'
import { barsPrint } from '../handybars/print.ts'

// Below the root, an imported template also sees the contexts further out. They are typed for spreading: one that is
// no object gives no names. `$stack` leads a handybars template back to its `this` and its place in a loop.

export type Contexts = [head: Fields | undefined, tail?: Contexts]

const merge = (stack?: Contexts): object | undefined =>
  stack && { ...merge(stack[1]), ...stack[0], $stack: () => stack }

export const barsPrintIn = (value: Value, stack: Contexts, call: unknown): Value =>
  typeof value == 'function' && value.$raw ? value(merge(stack), call) : barsPrint(value, stack[0])

type Merged = { $stack?(): Contexts }

/** For loops that build no stack. It repeats `barsPrint`, which is fewer bytes than shipping both. */
export const barsPrintAmong = (value: Value, ...heads: Fields[]): Value =>
  typeof value == 'function'
    ? value.$raw
      ? value(
          heads.reduce<Merged>((outer, head) => ({ ...outer, ...head, $stack: () => [head, outer.$stack?.()] }), {}),
        )
      : barsPrintAmong(value({ ctx: heads.pop(), hash: {} }))
    : value === false
      ? ''
      : escape(value)
