import { dustCall } from '../dust/call.ts'
import type { Stack } from '../stack/stack.ts'
import type { Task } from '../stream/task.ts'
import type { Fields, Value } from '../value.ts'

export const dustChunk = (
  value: Value,
  stack: Stack,
  call: { task?: Task } | undefined,
  bodies?: Record<string, (stack: Stack) => string>,
  params: Fields = {},
): unknown => dustCall(value, stack, call, '', { bodies, params })
