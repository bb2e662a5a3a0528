import type { HandlebarsCall } from './frames.ts'
import type { Block } from './partials.ts'

interface Defining extends HandlebarsCall {
  /** Stands for the template that last added inline partials, and is absent where it only handed them to a partial. */
  definer?: object
  /** The call that it added them to. */
  before?: Defining
}

/** `call` with these inline partials in view. */
export const hbsInline = (call: Defining | undefined, blocks: Record<string, Block>, definer?: object): Defining =>
  Object.assign({}, call, blocks, { definer, before: call })

/**
 * The inline partials that an inline partial sees: those of its own template when that was left, not those that others
 * added since. So `{{#> base}}{{#*inline "main"}}<p>{{> main}}{{/inline}}{{/base}}` wraps the `main` of its own caller.
 */
export const hbsHome = (call: Defining | undefined, definer: object, outer?: Defining): Defining | undefined =>
  !call ? outer : call.definer === definer ? call : hbsHome(call.before, definer, outer)
