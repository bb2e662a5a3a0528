import type { DialectName } from '../dialects/table.ts'
import {
  boolean,
  dialect,
  givenEntries,
  expecting,
  OptionError,
  toList,
  isOneOrMany,
  isText,
  recordOf,
  shape,
  texts,
  type Check,
} from './checks.ts'
import { commonChecks, type CommonOptions } from './common.ts'
import { checkLayouts, type LayoutsOptions } from './layouts.ts'
import { checkPages, type PagesOptions } from './pages.ts'

export type Pattern = string | RegExp

/** `!(a|b)` is no negation but a pattern of its own, which matches a name that is neither. */
export const isNegation = (pattern: unknown): pattern is `!${string}` =>
  typeof pattern === 'string' && /^![^(]/.test(pattern)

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
  /** Puts each page in a layout, as its `body`. Default: off. */
  layouts?: LayoutsOptions
  /** Modules whose named exports are helpers and filters, or globs of files that are one helper each. */
  helpers?: string | string[]
  /** `false` for SQL or plain text, or globs of the only files to escape. Default: `true`. */
  escape?: boolean | string | string[]
  /** Globs of `<locale>.json` or `<locale>/<name>.json` files, for `t()`. */
  locales?: string | string[]
  /** Relative URLs of images, icons and media become imports. Default: `false`. */
  assets?: boolean
  /** For Vite: templates that are rendered to the pages of the site. */
  pages?: PagesOptions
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

const dialectGlobs: Check = (value, name) => {
  recordOf(dialect)(value, name)
  const [negation] = givenEntries(value, name).find(([glob]) => isNegation(glob)) ?? []
  if (negation)
    throw new OptionError(
      `The option \`${name}\` takes no glob that starts with "!", as "${negation}" does. Give those files another language in a later entry, or list them in \`exclude\`.`,
    )
}

const searchedGlobs: Check = (value, name) => {
  texts('a glob')(value, name)
  const globs = toList(value)
  if (globs.length && globs.every(isNegation))
    throw new OptionError(`The option \`${name}\` has only globs that start with "!". Add one for the files to take.`)
}

export const optionChecks: Record<keyof Options, Check> = {
  ...commonChecks,
  include: patterns,
  exclude: patterns,
  dialects: dialectGlobs,
  root: texts('a folder'),
  partials: searchedGlobs,
  layouts: checkLayouts,
  helpers: texts('the path of a module, or a glob'),
  escape: flagOr('a glob'),
  locales: searchedGlobs,
  assets: boolean,
  pages: checkPages(searchedGlobs),
  types: boolean,
  dust: shape({ chunks: flagOr('the path of a module') }),
}

export const checkOptions = (options: unknown): void => shape(optionChecks)(options, '')
