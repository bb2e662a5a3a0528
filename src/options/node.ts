import type { Locales } from '../compiler/settings.ts'
import type { DialectName } from '../dialects/table.ts'
import { anyString, dialect, expecting, isOneOrMany, isRecord, isText, record, shape, type Check } from './checks.ts'
import { engineChecks, type EngineOptions as BrowserOptions, type Helpers } from './engine.ts'
import { optionChecks, type Options } from './project.ts'

/** The plugin takes these as paths, and `/engine` as objects. */
type Shared = 'helpers' | 'locales' | 'dust'

/** The options of the plugin and of `/engine` together. Relative paths start at the working folder. */
export interface EngineOptions extends Omit<Options, Shared>, Omit<BrowserOptions, Shared | 'escape'> {
  /** Modules whose named exports are helpers and filters, globs of one-helper files, or an object of them. */
  helpers?: string | string[] | Helpers
  /** Globs of `<locale>.json` files, or the messages of each locale. */
  locales?: string | string[] | Locales
  /** `true` calls functions in the data with chunks. Modules or an object also give helpers of that form. */
  dust?: { chunks?: boolean | string | string[] | Helpers }
  /** Checks for promises that reach a synchronous render. Default: `true` unless NODE_ENV is `production`. */
  development?: boolean
}

export interface FileOptions {
  /** The language of this file, and of the partials that have its extension. */
  dialect?: DialectName
  locale?: string
  /** The `@` variables of a Handlebars template. */
  data?: object
}

export const checkFileOptions = shape({ dialect, locale: anyString, data: record })

export const isDevelopment = (): boolean => process.env.NODE_ENV !== 'production'

const isPaths = (value: unknown): value is string | string[] => isOneOrMany(value, isText)

const objectOr =
  (what: string, checkObject: Check): Check =>
  (value, name) =>
    (isRecord(value) ? checkObject : expecting(`${what}, an array of them or an object`, isPaths))(value, name)

const check = shape({
  ...engineChecks,
  ...optionChecks,
  helpers: objectOr('the path of a module', engineChecks.helpers),
  locales: objectOr('a glob', engineChecks.locales),
  dust: shape({
    chunks: expecting(
      'true, false, the path of a module, an array of them or an object',
      (value) => typeof value === 'boolean' || isPaths(value) || isRecord(value),
    ),
  }),
})

/** Checks the options, and sorts them into those that name files and those whose values are already in memory. */
export function splitOptions(options: EngineOptions): { files: Options; memory: BrowserOptions } {
  check(options, '')
  const { helpers, locales, dust: { chunks } = {}, development = isDevelopment() } = options
  const paths = (value: unknown): string | string[] | undefined => (isPaths(value) ? value : undefined)
  return {
    files: { ...options, helpers: paths(helpers), locales: paths(locales), dust: { chunks: paths(chunks) } },
    memory: {
      ...options,
      development,
      escape: undefined,
      helpers: isPaths(helpers) ? undefined : helpers,
      locales: isPaths(locales) ? undefined : locales,
      dust: { chunks: isPaths(chunks) ? undefined : chunks },
    },
  }
}
