import type { Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import type { Locales } from '../compiler/settings.ts'
import type { DialectName } from '../dialects/table.ts'
import {
  anyString,
  boolean,
  dialect,
  expecting,
  isOneOrMany,
  isRecord,
  isText,
  OptionError,
  record,
  shape,
  text,
  type Check,
} from './checks.ts'
import { commonChecks, translations, type CommonOptions } from './common.ts'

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
  /** The `@` variables of a Handlebars template. */
  data?: object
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

/** Options of `/node` that can only name files. */
const pathOptions = ['root', 'partials', 'layouts', 'include', 'exclude', 'dialects']

function findPathOption(options: Record<string, unknown>): string | undefined {
  const { helpers, locales, escape, dust } = options
  const objectsOrPaths = { helpers, locales, escape, 'dust.chunks': isRecord(dust) && dust.chunks }
  return (
    pathOptions.find((name) => options[name] !== undefined) ??
    Object.entries(objectsOrPaths).find(([, value]) => isOneOrMany(value, isText))?.[0]
  )
}

export function checkEngineOptions(options: unknown): void {
  const name = isRecord(options) && findPathOption(options)
  if (name) {
    const instead = pathOptions.includes(name)
      ? 'hand templates to register()'
      : `give ${name === 'escape' ? 'true or false' : 'an object'}`
    throw new OptionError(
      `The option \`${name}\` names files here, and this engine reads none. Import createEngine from "unplugin-templates/node", or ${instead}.`,
    )
  }
  // These are for bundlers. They pass, so that the plugin and an engine can share one object of options.
  shape({ ...engineChecks, assets: boolean, types: boolean, pages: record })(options, '')
}

export const checkSourceOptions = shape({ dialect })

export const checkRenderOptions = shape({ dialect, locale: anyString, data: record, filename: text })
