import type { Stack } from '../stack/stack.ts'
import type { Items } from './items.ts'

/** The `@` variables. */
export type Frame = Record<string, unknown>

/** What one template hands another beside its context. Inline partials are in it too, as blocks are. */
export interface HandlebarsCall {
  data?: Frame
  /** A template made it, so its `data` is complete. */
  partial?: boolean
  /** With `compat`: the contexts of the template that made it. */
  contexts?: Stack
}

// Node 20 takes microseconds to add a key to an object whose literal starts with a spread, so none here does.

/** A copy of the `@` variables for a block to add its own to. `@../name` still reaches those of `parent`. */
export const createFrame = (parent?: object): Frame => Object.assign({}, parent, { _parent: parent })

/** The variables that a template starts with. */
export const hbsData = (root: unknown, call?: HandlebarsCall, data = call?.data): Frame =>
  data && (call?.partial || 'root' in data) ? data : { root, ...data, _parent: data }

/** A loop has one frame, which this moves from item to item. */
export const hbsStep = (frame: Frame, items: Items, index: number): Frame => {
  frame.key = items.$keys?.[index] ?? index
  frame.index = index
  frame.first = !index
  frame.last = index == items.length - 1
  return frame
}
