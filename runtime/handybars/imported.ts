import { bound } from '../stack/functions.ts'
import type { Stack } from '../stack/stack.ts'
import { viewThrough } from '../stack/view.ts'
import type { Fields } from '../value.ts'

// An imported template is called with plain data. A handybars one trades that back for the stack that it stands for,
// and so sees `this`, `@index` and the contexts further out just as a partial does.

const stacks = /* @__PURE__ */ new WeakMap<Fields, Stack>()

export const dataFor = (stack: Stack, data = viewThrough(stack, bound)): Fields => (stacks.set(data, stack), data)

export const barsEnter = (data: Fields): Stack => stacks.get(data) ?? [data]
