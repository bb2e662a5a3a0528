import type { Stack } from '../stack/stack.ts'

// With the chunk API, every stack ends in a frame of global values. Its note tells it from the others.

export const globalFrame = (values: unknown, options: unknown): Stack => [
  Object(values),
  undefined,
  undefined,
  undefined,
  { options },
]

export const isGlobalFrame = (frame: Stack): boolean => !frame[1] && 'options' in Object(frame[4])

/** What stays in view under an explicit context. */
export const dustGlobals = (stack: Stack | undefined): Stack | undefined =>
  stack && (isGlobalFrame(stack) ? stack : dustGlobals(stack[1]))
