import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/** What the runtime notes on a context is a function that gives the note, since no JSON value can pose as one. */
export const markOn = <Note>(context: Value, key: string): (() => Note) | undefined => {
  const mark = Object(context)[key]
  return typeof mark == 'function' ? mark : undefined
}

/** An imported template takes plain data, which notes the stack that it was made from. */
export const callerStack = <Note>(stack: Stack<Note>): Stack<Note> =>
  markOn<Stack<Note>>(stack[0], '$stack')?.() ?? stack

export const barsThis = (context: Value): Value => callerStack([context])[0]
