import type { DialectName } from '../dialects/table.ts'
import { boolean, dialect, expecting, isOneOrMany, isText, recordOf, shape, texts, type Check } from './checks.ts'
import { commonChecks, type CommonOptions } from './common.ts'

export type Pattern = string | RegExp

export interface DustSettings {
  /**
   * `true` calls functions in the data as `(chunk, context, bodies, params)`. A module's path does that too, and makes
   * the module's named exports helpers of that form.
   */
  chunks?: boolean | string | string[]
}

/** Relative paths and globs start at the project's root: Vite's `root`, webpack's `context`, or the working folder. */
export interface Options extends CommonOptions {
  /** Which files are templates. Default: every file with a known extension, or one that `dialects` names. */
  include?: Pattern | Pattern[]
  exclude?: Pattern | Pattern[]
  /** The language of the files that each glob matches, whatever their extension. The last match wins. */
  dialects?: Record<string, DialectName>
  /** The folder or folders of views, where bare partial names are looked for. */
  root?: string | string[]
  /** Globs of the templates that data may choose. A name is the path below the fixed part, without extension. */
  partials?: string | string[]
  /** Modules whose named exports are helpers and filters. They override built-in ones. */
  helpers?: string | string[]
  /** `false` for SQL or plain text, or globs of the only files to escape. Default: `true`. */
  escape?: boolean | string | string[]
  /** Globs of `<locale>.json` or `<locale>/<name>.json` files, for `t()`. */
  locales?: string | string[]
  /** Relative `src`, `srcset` and `poster` URLs become imports. Default: `false`. */
  assets?: boolean
  /** Writes a declaration file beside each template. Default: `false`. */
  types?: boolean
  dust?: DustSettings
}

const patterns = expecting('a glob, a regular expression or an array of them', (value) =>
  isOneOrMany(value, (item) => isText(item) || item instanceof RegExp),
)

const flagOr = (what: string): Check =>
  expecting(
    `true, false, ${what} or an array of them`,
    (value) => typeof value === 'boolean' || isOneOrMany(value, isText),
  )

export const optionChecks: Record<keyof Options, Check> = {
  ...commonChecks,
  include: patterns,
  exclude: patterns,
  dialects: recordOf(dialect),
  root: texts('a folder'),
  partials: texts('a glob'),
  helpers: texts('the path of a module'),
  escape: flagOr('a glob'),
  locales: texts('a glob'),
  assets: boolean,
  types: boolean,
  dust: shape({ chunks: flagOr('the path of a module') }),
}

export const checkOptions = (options: unknown): void => shape(optionChecks)(options, '')
