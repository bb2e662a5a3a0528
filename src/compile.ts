import { compileUnit, writeModule, type CompileResult } from './compiler/compile.ts'
import type { Host, PartialFile } from './compiler/dialect.ts'
import type { Mode } from './compiler/settings.ts'
import { loadedDialect } from './dialects/all.ts'
import { chooseDialect } from './dialects/choose.ts'
import {
  dialectByExtension,
  dialectNames,
  extensionOf,
  familyOf,
  type DialectChoice,
  type DialectName,
} from './dialects/names.ts'
import { emptyHost, namedHost } from './named-host.ts'
import {
  boolean,
  commonChecks,
  dialect,
  expecting,
  isText,
  oneOf,
  OptionError,
  recordOf,
  shape,
  text,
  toSettings,
  translations,
  type CommonOptions,
  type Locales,
} from './options.ts'
import { createUnit } from './unit.ts'

export type { CompileResult, SourceMap } from './compiler/compile.ts'
export { TemplateError, type Diagnostic } from './compiler/diagnostics/diagnostic.ts'
export type { DialectName }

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
  /** Makes imports of relative `src`, `srcset` and `poster` URLs. Default: `false`. */
  assets?: boolean
  /** The names of the helpers that each module exports, by the specifier to import it with. */
  helpers?: Record<string, string[]>
  /** The specifier of each partial, by name. Any other fixed name is imported from beside the template. */
  partials?: Record<string, string>
  /** The messages of each locale. */
  locales?: Locales
  dust?: { chunks?: boolean }
}

const check = shape({
  ...commonChecks,
  dialect,
  filename: text,
  mode: oneOf('string', 'async', 'stream'),
  development: boolean,
  escape: boolean,
  assets: boolean,
  helpers: recordOf(expecting('an array of names', (value) => Array.isArray(value) && value.every(isText))),
  partials: recordOf(text),
  locales: translations,
  dust: shape({ chunks: boolean }),
})

/** With no files to look at, a partial is taken to lie beside the template. */
function guessingHost(choice: DialectChoice, extension: string, partials: Record<string, string>): Host {
  const fileAt = (specifier: string): PartialFile => ({
    id: specifier,
    specifier,
    kin: familyOf(dialectByExtension(specifier) ?? choice) === familyOf(choice),
  })
  const beside = (name: string): PartialFile =>
    fileAt(`${/^(?:\.\.?\/|[@#~])/.test(name) ? '' : './'}${name}${dialectByExtension(name) ? '' : extension}`)
  const named = new Map(Object.entries(partials).map(([name, specifier]) => [name, fileAt(specifier)]))
  return namedHost({ names: () => named.keys(), get: (name) => named.get(name) }, { ...emptyHost, find: beside })
}

/** Compiles a template to an ES module that imports `unplugin-templates/runtime`. Throws a `TemplateError`. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  if (typeof source !== 'string') throw new TypeError('compile() takes the source of a template as a string.')
  check(options, '')
  const {
    filename = 'template',
    mode = 'string',
    development = false,
    escape = true,
    assets = false,
    locales,
  } = options
  const choice = options.dialect ?? dialectByExtension(filename)
  if (!choice) throw new OptionError(`The option \`dialect\` is needed here: one of ${dialectNames.join(', ')}.`)
  const language = chooseDialect(choice, source, loadedDialect)
  const helpers = new Map(
    Object.entries(options.helpers ?? {}).flatMap(([from, names]) => names.map((name) => [name, from])),
  )
  const chunkHelpers = options.dust?.chunks ? new Map<string, string>() : undefined
  const settings = toSettings(options, { filename, mode, development, escape, assets, locales, helpers, chunkHelpers })
  const unit = createUnit(
    source,
    settings,
    guessingHost(choice, extensionOf(filename) || (language.extensions[0] ?? ''), options.partials ?? {}),
  )
  return writeModule(unit, compileUnit(unit, language))
}
