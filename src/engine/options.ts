import type { Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import type { DialectName } from '../dialects/names.ts'
import {
  boolean,
  commonChecks,
  dialect,
  expecting,
  isRecord,
  shape,
  text,
  translations,
  type Check,
  type CommonOptions,
  type Locales,
} from '../options.ts'

/** Helpers and filters by name, such as the result of `import * as helpers`. */
export type Helpers = Record<string, unknown>

export interface EngineOptions extends CommonOptions {
  /** The language of templates that name none. */
  dialect?: DialectName
  helpers?: Helpers
  /** The messages of each locale. */
  locales?: Locales
  /** Default: `true`. */
  escape?: boolean
  /** `true` calls functions in the data with chunks; an object also gives helpers of that form. */
  dust?: { chunks?: boolean | Helpers }
  /** How many compiled templates to keep. Default: 500. */
  cacheSize?: number
  /** Checks for promises that reach a synchronous render. Default: `false`. */
  development?: boolean
  /** Gets the warnings of each template when it is compiled. Default: each is logged once. */
  onWarning?: (warning: Diagnostic) => void
}

export interface SourceOptions {
  /** Default: by the extension of the name, or else the engine's. */
  dialect?: DialectName
}

export interface RenderOptions extends SourceOptions {
  /** The name in errors. */
  filename?: string
  locale?: string
}

export const engineChecks: Record<keyof EngineOptions, Check> = {
  ...commonChecks,
  dialect,
  helpers: expecting('an object of functions', isRecord),
  locales: translations,
  escape: boolean,
  dust: shape({
    chunks: expecting(
      'true, false or an object of functions',
      (value) => typeof value === 'boolean' || isRecord(value),
    ),
  }),
  cacheSize: expecting('a whole number from 0 up', (value) => Number.isInteger(value) && Number(value) >= 0),
  development: boolean,
  onWarning: expecting('a function', (value) => typeof value === 'function'),
}

export const checkSourceOptions = shape({ dialect })

export const checkRenderOptions = shape({
  dialect,
  filename: text,
  locale: expecting('a string', (value) => typeof value === 'string'),
})
