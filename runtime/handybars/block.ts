import type { Stack } from '../stack/stack.ts'
import { callerStack, markOn } from './marks.ts'

export type Body = (stack: Stack) => string

/** `@partial-block`: the body of the nearest partial that was called as a block. */
export const barsBlock = (stack: Stack | undefined): Body | undefined => {
  if (!stack) return undefined
  const [context, outer] = callerStack(stack)
  const mark = markOn<Body | undefined>(context, '@partial-block')
  return mark ? mark() : barsBlock(outer)
}

/** The mark that hands a body to a partial. Inside the body, `@partial-block` is again that of the caller. */
export const barsPassBlock =
  (body: Body, caller: Stack) =>
  (): Body =>
  ([context, outer]) => {
    const mark = (): Body | undefined => barsBlock(caller)
    return body([context, [Object({ '@hash': mark, '@partial-block': mark }), outer]])
  }
