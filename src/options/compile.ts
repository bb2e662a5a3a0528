import type { Locales, Mode } from '../compiler/settings.ts'
import type { DialectName } from '../dialects/table.ts'
import { boolean, dialect, names, oneOf, recordOf, shape, text } from './checks.ts'
import { commonChecks, translations, type CommonOptions } from './common.ts'

export interface CompileOptions extends CommonOptions {
  /** Default: by the extension of `filename`. */
  dialect?: DialectName
  /** The name in diagnostics and in the source map. */
  filename?: string
  /** What the default export returns: a string (the default), a promise or a stream. */
  mode?: Mode
  /** Adds the check for promises that reach a plain template. Default: `false`. */
  development?: boolean
  /** Default: `true`. */
  escape?: boolean
  /** Makes imports of the relative URLs of images, icons and media. Default: `false`. */
  assets?: boolean
  /** The names of the helpers that each module exports, by the specifier to import it with. */
  helpers?: Record<string, string[]>
  /** The specifier of each partial, by name. Any other fixed name is imported from beside the template. */
  partials?: Record<string, string>
  /** The messages of each locale. */
  locales?: Locales
  dust?: { chunks?: boolean }
}

export const checkCompileOptions = shape({
  ...commonChecks,
  dialect,
  filename: text,
  mode: oneOf('string', 'async', 'stream'),
  development: boolean,
  escape: boolean,
  assets: boolean,
  helpers: recordOf(names),
  partials: recordOf(text),
  locales: translations,
  dust: shape({ chunks: boolean }),
})
