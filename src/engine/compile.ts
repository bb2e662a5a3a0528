import { compileUnit, writeModule, type CompileResult } from '../compiler/compile.ts'
import type { Host, PartialFile } from '../compiler/dialect.ts'
import { loadedDialect } from '../dialects/all.ts'
import { chooseDialect } from '../dialects/choose.ts'
import { dialectByExtension, extensionOf, familyOf, type DialectChoice } from '../dialects/table.ts'
import { createUnit } from '../dialects/unit.ts'
import { dialectNeeded } from '../options/checks.ts'
import { toSettings } from '../options/common.ts'
import { checkCompileOptions, type CompileOptions } from '../options/compile.ts'
import { emptyHost, namedHost } from './named-host.ts'

/** With no files to look at, a partial is taken to lie beside the template. */
function guessingHost(choice: DialectChoice, extension: string, partials: Record<string, string>): Host {
  const fileAt = (specifier: string): PartialFile => ({
    id: specifier,
    specifier,
    sharesStack: familyOf(dialectByExtension(specifier) ?? choice) === familyOf(choice),
  })
  const beside = (name: string): PartialFile =>
    fileAt(`${/^(?:\.\.?\/|[@#~])/.test(name) ? '' : './'}${name}${dialectByExtension(name) ? '' : extension}`)
  const named = new Map(Object.entries(partials).map(([name, specifier]) => [name, fileAt(specifier)]))
  return namedHost({ names: () => named.keys(), get: (name) => named.get(name) }, { ...emptyHost, find: beside })
}

/** Compiles a template to an ES module that imports `unplugin-templates/runtime`. Throws a `TemplateError`. */
export function compile(source: string, options: CompileOptions = {}): CompileResult {
  if (typeof source !== 'string') throw new TypeError('compile() takes the source of a template as a string.')
  checkCompileOptions(options, '')
  const {
    filename = 'template',
    mode = 'string',
    development = false,
    escape = true,
    assets = false,
    locales,
  } = options
  const choice = options.dialect ?? dialectByExtension(filename)
  if (!choice) throw dialectNeeded()
  const language = chooseDialect(choice, source, loadedDialect)
  const helpers = new Map(
    Object.entries(options.helpers ?? {}).flatMap(([from, names]) => names.map((name) => [name, { from, name }])),
  )
  const chunkHelpers = options.dust?.chunks ? new Map<string, never>() : undefined
  const settings = toSettings(options, { filename, mode, development, escape, assets, locales, helpers, chunkHelpers })
  const unit = createUnit(
    source,
    settings,
    guessingHost(choice, extensionOf(filename) || (language.extensions[0] ?? ''), options.partials ?? {}),
  )
  return writeModule(unit, compileUnit(unit, language))
}
