import { catalogue } from '../compiler/diagnostics/catalogue.ts'
import type { Severities } from '../compiler/diagnostics/reporter.ts'
import type { Settings } from '../compiler/settings.ts'
import type { EjsSettings } from '../dialects/ejs/settings.ts'
import type { HandlebarsSettings } from '../dialects/handlebars/settings.ts'
import type { LodashSettings } from '../dialects/lodash/settings.ts'
import type { MustacheSettings } from '../dialects/mustache/settings.ts'
import type { OngineSettings } from '../dialects/ongine/settings.ts'
import {
  anyString,
  boolean,
  givenEntries,
  expecting,
  isText,
  names,
  oneOf,
  recordOf,
  shape,
  text,
  type Check,
} from './checks.ts'

/** The options that mean the same to the plugin, the engine and `compile`. */
export interface CommonOptions {
  /** Escapes each value for the place where it stands: a URL, a script, a style or a tag. Default: `false`. */
  contextual?: boolean
  /** Printing a missing value throws, naming its path, file and line. Testing for one does not. Default: `false`. */
  strict?: boolean
  /** What an unknown helper, filter or partial is. `'warn'` then acts as Dust does. Default: `'error'`. */
  missing?: 'error' | 'warn'
  /** Default: what the dialect's original does. */
  whitespace?: 'preserve' | 'collapse'
  /** More names that scripted templates read from the host, not from the data. */
  globals?: string[]
  /** The locale that messages fall back to. Default: `'en'`. */
  defaultLocale?: string
  /** Silences a warning, or makes it an error, by its code. */
  warnings?: Severities
  ejs?: EjsSettings
  lodash?: LodashSettings
  handlebars?: HandlebarsSettings
  mustache?: MustacheSettings
  ongine?: OngineSettings
}

/** A text, `null`, or a group or array of further messages. */
const message: Check = (value, name) => {
  if (typeof value !== 'string' && value !== null) recordOf(message)(Array.isArray(value) ? { ...value } : value, name)
}

export function isLocale(name: string): boolean {
  try {
    return Intl.getCanonicalLocales(name.replaceAll('_', '-')).length > 0
  } catch {
    return false
  }
}

const locale = expecting('a language tag such as "fr-CA"', (value) => isText(value) && isLocale(value))

export const translations: Check = (value, name) => {
  for (const [key, messages] of givenEntries(value, name)) {
    locale(key, `${name}.${key}`)
    recordOf(message)(messages, `${name}.${key}`)
  }
}

const variableName = expecting(
  'the name of a variable',
  (value) => isText(value) && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(value),
)

const tagPattern = expecting('a regular expression with one group, or the source of one', (value) => {
  try {
    // The empty alternative always matches, and a match lists every group.
    return (
      (isText(value) || value instanceof RegExp) && new RegExp(`${new RegExp(value).source}|`).exec('')?.length === 2
    )
  } catch {
    return false
  }
})

export const commonChecks: Record<keyof CommonOptions, Check> = {
  contextual: boolean,
  strict: boolean,
  missing: oneOf('error', 'warn'),
  whitespace: oneOf('preserve', 'collapse'),
  globals: names,
  defaultLocale: locale,
  warnings: shape(Object.fromEntries(Object.keys(catalogue).map((code) => [code, oneOf('off', 'warn', 'error')]))),
  ejs: shape({
    delimiter: text,
    openDelimiter: text,
    closeDelimiter: text,
    localsName: variableName,
    rmWhitespace: boolean,
  }),
  lodash: shape({ escape: tagPattern, evaluate: tagPattern, interpolate: tagPattern, variable: variableName }),
  handlebars: shape({
    compat: boolean,
    preventIndent: boolean,
    ignoreStandalone: boolean,
    explicitPartialContext: boolean,
  }),
  mustache: shape({
    tags: expecting(
      'a pair of delimiters with no whitespace in them',
      (value) => Array.isArray(value) && value.length === 2 && value.every((mark) => isText(mark) && !/\s/.test(mark)),
    ),
  }),
  ongine: shape({
    doctype: expecting('a string or a boolean', (value) => typeof value === 'string' || typeof value === 'boolean'),
    alias: expecting(
      'a prefix or a pair of marks',
      (value) => isText(value) || (Array.isArray(value) && value.length === 2 && value.every(isText)),
    ),
    extension: text,
    inlays: text,
    wraps: text,
    wrap: expecting('a name or false', (value) => value === false || isText(value)),
    defaultWrap: text,
    pretty: boolean,
    indentation: anyString,
  }),
}

export function toSettings(
  options: CommonOptions,
  overrides: Pick<Settings, 'filename'> & Partial<Settings>,
): Settings {
  return {
    label: overrides.filename.replace(/^.*[\\/]/, ''),
    mode: 'string',
    development: false,
    escape: true,
    assets: false,
    helpers: new Map(),
    chunkHelpers: undefined,
    locales: undefined,
    contextual: options.contextual ?? false,
    strict: options.strict ?? false,
    missing: options.missing ?? 'error',
    whitespace: options.whitespace,
    globals: options.globals ?? [],
    warnings: options.warnings ?? {},
    defaultLocale: options.defaultLocale ?? 'en',
    dialectOptions: options,
    ...overrides,
  }
}
