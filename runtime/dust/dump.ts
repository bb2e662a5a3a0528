import type { Stack } from '../stack/stack.ts'
import { isGlobalFrame } from './globals.ts'

/** The stack in the shape of Dust's own, where the context around a loop holds the position. */
const describe = (stack: Stack | undefined, inner?: Stack): unknown => {
  if (!stack || isGlobalFrame(stack)) return undefined
  const [head, tail, index, of] = stack
  const isObject = head && typeof head == 'object'
  const looped = isObject && inner?.[3] && !Array.isArray(head)
  return {
    tail: describe(tail, stack),
    isObject,
    head: looped ? Object.assign({}, head, { $len: inner[3], $idx: inner[2] }) : head,
    index,
    of,
  }
}

const showFunctions = (_: string, value: unknown): unknown =>
  typeof value == 'function'
    ? `${value}`
        .replace(/^\s+|\s+$/gm, '')
        .replaceAll('\n', '')
        .replace(/,\s*/g, ', ')
        .replaceAll('){', ') {')
    : value

export const dustDump = (stack: Stack, key: unknown, to: unknown): string => {
  const json = JSON.stringify(key === 'full' ? describe(stack) : stack[0], showFunctions, 2) ?? ''
  if (to !== 'console') return json.replaceAll('<', '\\u003c')
  console.log(json)
  return ''
}
