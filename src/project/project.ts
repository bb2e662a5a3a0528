import { relative } from 'node:path'
import { analyze, type Analysis } from '../compiler/analysis.ts'
import { compileUnit } from '../compiler/compile.ts'
import { TemplateError } from '../compiler/diagnostics/diagnostic.ts'
import type { Dialect, Embedded, Unit } from '../compiler/dialect.ts'
import type { Emitted } from '../compiler/emit/module.ts'
import { outlineOf, type Outline } from '../compiler/link/outline.ts'
import type { Settings } from '../compiler/settings.ts'
import { chooseDialect, type DialectLoader } from '../dialects/choose.ts'
import type { DialectChoice } from '../dialects/table.ts'
import { createUnit } from '../dialects/unit.ts'
import type { Opened } from '../engine/store.ts'
import { OptionError } from '../options/checks.ts'
import { toSettings } from '../options/common.ts'
import type { Options } from '../options/project.ts'
import { readTemplate } from './decode.ts'
import { addDependencies, noDependencies, type Dependencies } from './dependencies.ts'
import { embeddedSettings, rebaser } from './embed.ts'
import { createFileHost } from './file-host.ts'
import { createFolders, type Folders } from './folders.ts'
import type { Page } from './layouts/choose.ts'
import { openLayoutFolder } from './layouts/folder.ts'
import { layoutsOf, trimmingStart } from './layouts/wrap.ts'
import { warnOfLodashLoader } from './lodash-loaders.ts'
import { readOptionFiles, type OptionFiles } from './option-files.ts'
import { absolute, kindOf, nameBelow, real, slash } from './paths.ts'
import type { Request } from './request.ts'
import { createSelection, type Selection } from './selection.ts'
import { createSpecifiers } from './specifiers.ts'

/** The user's options, and what the bundler's glue adds to them. */
export type ProjectOptions = Options & Pick<Settings, 'fileQuery'>

/** The templates on disk that one set of options describes. Files are named by real paths with forward slashes. */
export interface Project extends Selection {
  cwd: string
  /** Without `file`, the source is no file, and finds partials in `partials` and `root` alone. */
  open(source: string, choice: DialectChoice, file: string | undefined, request?: Request): Opened
  analyze(file: string, request?: Request): Analysis
  compile(file: string, request?: Request): { unit: Unit; emitted: Emitted }
  /** Forgets all that was read from disk. */
  refresh(): void
}

interface Outer {
  /** The template whose module it is. */
  from: string
  dialect: Dialect
}

export function createProject(options: ProjectOptions, root: string, loadDialect: DialectLoader): Project {
  const cwd = real(absolute(root))
  let selection = createSelection(options, cwd)
  const outlines = new Map<string, Outline | undefined>()
  let folders: Folders = createFolders()
  let optionFiles: OptionFiles | undefined
  const label = (file: string): string => slash(relative(cwd, file)).replace(/^(?:\.\.\/)+.*\/|^.*node_modules\//, '')

  function optionFilesFor(into: Dependencies): OptionFiles {
    const own = optionFiles?.dependencies ?? noDependencies()
    try {
      return (optionFiles ??= readOptionFiles(options, cwd, selection, own))
    } finally {
      addDependencies(into, own)
    }
  }

  const hasNamedDialect = (file: string): boolean =>
    selection.namedBy(file).some((glob) => `${glob}` in (options.dialects ?? {}))

  /** `outer` is given for a file that is compiled into the module of another. */
  function open(
    source: string,
    choice: DialectChoice,
    file: string | undefined,
    request: Request = {},
    outer?: Outer,
  ): Opened {
    const { dependencies = noDependencies() } = request
    const { roots, offered, helpers, chunkHelpers, locales, strayEscape } = optionFilesFor(dependencies)
    const from = file ?? `${cwd}/template`
    const outermost = outer?.from ?? from
    const { specifier, importable } = createSpecifiers(request, outermost, !!outer)
    const trims = !outer && !!options.layouts?.trim
    const language = outer?.dialect ?? chooseDialect(choice, source, loadDialect)
    const dialect = trims ? trimmingStart(language) : language
    const embed = (path: string): Embedded => {
      dependencies.files.add(path)
      const own = { filename: path, label: label(path), ...embeddedSettings(path, settings, selection.escapes(path)) }
      const inner = { ...request, settings: { ...request.settings, ...own } }
      const { unit } = open(readTemplate(path), choice, path, inner, { from: outermost, dialect: language })
      return { unit, rebase: rebaser(path, outermost) }
    }
    const resolve = (name: string): string | undefined => request.resolve?.(name, from)
    const host = createFileHost(file, choice, dialect, {
      selection,
      folders,
      roots,
      offered,
      dependencies,
      specifier,
      resolve,
      embed,
    })
    const settings = toSettings(options, {
      filename: file ?? 'template',
      label: label(from),
      name: file && nameBelow(roots, file),
      escape: file ? selection.escapes(file, dependencies) : options.escape !== false,
      assets: options.assets ?? false,
      fileQuery: options.fileQuery,
      helpers: importable(helpers),
      chunkHelpers: chunkHelpers && importable(chunkHelpers),
      locales,
      ...request.settings,
    })
    const unit = createUnit(trims ? source.trimEnd() : source, settings, request.host?.(host, choice) ?? host)
    if (choice === 'ejs' && file && !outer && !hasNamedDialect(file)) warnOfLodashLoader(unit, file, cwd)
    if (strayEscape && !settings.escape) unit.report.warn(0, 'unmatched-escape', strayEscape)
    if (options.layouts && !outer)
      unit.layouts = layoutsOf(() => asPage(unit, choice, file, { ...request, dependencies }), trims, specifier)
    return { unit, dialect }
  }

  function asPage(unit: Unit, choice: DialectChoice, file: string | undefined, request: Request): Page {
    const { dependencies = noDependencies() } = request
    const { roots, offeredFiles } = optionFilesFor(dependencies)
    const { folder = 'layouts', default: defaultName } = options.layouts ?? {}
    return {
      unit,
      choice,
      file,
      folder: openLayoutFolder(folder, choice, { cwd, roots, selection, folders, dependencies }),
      defaultName,
      dependencies,
      dialectOf: (path) => selection.dialectOf(path),
      isOffered: () => !!file && offeredFiles.has(file),
      partialsOf: (path) => outlineFor({ ...request, dependencies }, path)?.named ?? [],
    }
  }

  function openFile(file: string, request?: Request): Opened {
    const choice = selection.dialectOf(file)
    if (!choice)
      throw new OptionError(`${file} is not taken in as a template. Name its language in the \`dialects\` option.`)
    return open(readTemplate(file), choice, file, request)
  }

  const analyzeFile: Project['analyze'] = (file, request) => {
    const { unit, dialect } = openFile(file, request)
    return analyze(unit, dialect)
  }

  function outlineFor(request: Request, file: string): Outline | undefined {
    request.dependencies?.files.add(file)
    if (!outlines.has(file)) {
      try {
        const isFile = kindOf(file) === 'file' && selection.dialectOf(file)
        outlines.set(file, isFile ? outlineOf(analyzeFile(file, { ...request, dependencies: undefined })) : undefined)
      } catch (error) {
        // The file reports its own faults when it is compiled.
        if (!(error instanceof TemplateError)) throw error
        outlines.set(file, undefined)
      }
    }
    return outlines.get(file)
  }

  return {
    dialectOf: (file) => selection.dialectOf(file),
    namedBy: (file) => selection.namedBy(file),
    escapes: (file) => selection.escapes(file),
    cwd,
    open,
    analyze: analyzeFile,
    compile(file, request = {}) {
      const { unit, dialect } = openFile(file, request)
      const outline = (id: string): Outline | undefined => outlineFor(request, id)
      return { unit, emitted: compileUnit(unit, dialect, { id: file, outline, label }) }
    },
    refresh() {
      outlines.clear()
      selection = createSelection(options, cwd)
      folders = createFolders()
      optionFiles = undefined
    },
  }
}
