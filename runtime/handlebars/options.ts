import type { Frame } from './frames.ts'
import { lookupProperty } from './read.ts'

/** Renders a block, or its `else` part. */
export interface HandlebarsBody {
  (context?: unknown, options?: { data?: object; blockParams?: unknown[] }): string
  /** How many names follow `as |`. */
  blockParams?: number
}

/** The last argument of a helper in a Handlebars template. Only a block has `fn` and `inverse`. */
export interface HandlebarsHelperOptions {
  name: string
  hash: Record<string, unknown>
  fn?: HandlebarsBody
  inverse?: HandlebarsBody
  data: Frame
  lookupProperty(owner: unknown, key: unknown): unknown
}

const noBody = (): string => ''

/** `fnParams` and `inverseParams` count the block parameters. */
export const hbsOptions = (
  name: string,
  hash: Record<string, unknown>,
  data: Frame,
  fn?: HandlebarsBody,
  inverse?: HandlebarsBody,
  fnParams = 0,
  inverseParams = 0,
): HandlebarsHelperOptions => {
  if (fn) fn.blockParams = fnParams
  if (inverse) inverse.blockParams = inverseParams
  return fn || inverse
    ? { name, hash, fn: fn ?? noBody, inverse: inverse ?? noBody, data, lookupProperty }
    : { name, hash, data, lookupProperty }
}

/** Stands in for a helper or partial that does not exist, where that is only a warning of the build. */
export const hbsFail = (message: string) => (): never => {
  throw new Error(message)
}

/** Stands in for a missing helper that is given no arguments. */
export const hbsNoHelper = (): void => {}
