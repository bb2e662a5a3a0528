import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import { dustCoerce } from './coerce.ts'

interface Keyed {
  key?: Value
  type?: Value
}

/** The state of a `{@select}`, noted on the current context until another is pushed. */
interface Choice extends Keyed {
  /** A comparison has passed; its body may still be rendering. */
  passed?: boolean
  /** That body is done, so later comparisons are skipped. */
  settled?: boolean
  /** The bodies of `{@any}` and `{@none}` are rendering. */
  closing?: boolean
  closed?: boolean
  mark?: string
  deferred?: (() => string)[]
}

type Choosing = Stack<Choice>

export const dustSelect = ([head, tail, index, length]: Choosing, choice: Choice): Choosing => [
  head,
  tail,
  index,
  length,
  choice,
]

/** The choice if this is its first comparison to pass, `undefined` if it is skipped, and the result otherwise. */
export const dustCompare = (
  stack: Choosing,
  test: (key: unknown, value: unknown) => boolean,
  params: Keyed & { value?: Value },
): Choice | boolean | undefined => {
  const choice = stack[4] ?? {}
  const { key } = 'key' in params ? params : choice
  const type = params.type || choice.type
  if ((choice.settled && !choice.closing) || !('key' in params || 'key' in choice)) return undefined
  return (
    test(dustCoerce(key, type), dustCoerce(params.value, type)) && (choice.passed || ((choice.passed = true), choice))
  )
}

export const dustSettle = (result: Choice | true): void => {
  if (result !== true) result.settled = true
}

/** `{@any}` and `{@none}` may stand before the comparisons that decide them, so they leave a mark to be filled. */
export const dustDefer = (stack: Choosing, wanted: boolean, body: (stack: Stack) => string): string => {
  const choice = stack[4]
  if (!choice || choice.closed) return ''
  const count = (choice.deferred ??= []).push(() => (!choice.settled == wanted ? '' : body(stack)))
  return `${(choice.mark ??= `${Math.random()}`.slice(2) + Date.now())}${count}_`
}

export const dustClose = (html: string, stack: Choosing): string => {
  const choice = stack[4]
  if (!choice) return html
  choice.closed = choice.closing = true
  const bodies = choice.deferred?.map((render) => render())
  choice.closing = false
  return bodies ? html.replace(new RegExp(`${choice.mark}(\\d+)_`, 'g'), (_, count) => bodies[count - 1] ?? '') : html
}
