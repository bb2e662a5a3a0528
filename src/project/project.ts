import { relative } from 'node:path'
import { analyze, type Analysis } from '../compiler/analysis.ts'
import { compileUnit } from '../compiler/compile.ts'
import { TemplateError } from '../compiler/diagnostics/diagnostic.ts'
import type { Dialect, Embedded, Host, Unit } from '../compiler/dialect.ts'
import type { Emitted } from '../compiler/emit/module.ts'
import { outlineOf, type Outline } from '../compiler/link/outline.ts'
import type { Settings } from '../compiler/settings.ts'
import { chooseDialect, type DialectLoader } from '../dialects/choose.ts'
import { extensionOf, type DialectChoice } from '../dialects/table.ts'
import { createUnit } from '../dialects/unit.ts'
import { OptionError, toList } from '../options/checks.ts'
import { toSettings } from '../options/common.ts'
import type { Options } from '../options/project.ts'
import { readTemplate } from './decode.ts'
import { addDependencies, noDependencies, type Dependencies } from './dependencies.ts'
import { canEmbed, embeddedSettings, placedMark, rebaser } from './embed.ts'
import { createFileHost } from './file-host.ts'
import { createFolders, type Folders } from './folders.ts'
import { expandAll, matchesNothing, withoutNegations } from './globs.ts'
import { withChunkMethods } from './helpers/chunk-methods.ts'
import { readHelpers, type Helper } from './helpers/list.ts'
import type { Page } from './layouts/choose.ts'
import { openLayoutFolder } from './layouts/folder.ts'
import { layoutsOf, trimmingStart } from './layouts/wrap.ts'
import { readLocales } from './locale-files.ts'
import { warnOfLodashLoader } from './lodash-loaders.ts'
import { resolvePackage } from './packages.ts'
import { absolute, kindOf, nameBelow, real, relativeSpecifier, slash } from './paths.ts'
import { createSelection, spells, type Selection } from './selection.ts'

/** The user's options, and what the bundler's glue adds to them. */
export type ProjectOptions = Options & Pick<Settings, 'fileQuery'>

/** How one template is to be compiled. */
export interface Request {
  /** Laid over those that the options give. */
  settings?: Partial<Settings>
  /** Filled in as the compilation goes, so it is of use after a failure too. */
  dependencies?: Dependencies
  /** What `from` imports `file` as. Default: the relative path. */
  specifier?(file: string, from: string): string
  /** The file behind an alias or a package path. */
  resolve?(name: string, from: string): string | undefined
  /** A bundler resolves the imports, so a package of helpers keeps its name and the bundler picks its file. */
  isBundled?: boolean
  /** Wraps the host that finds partials on disk. */
  host?(files: Host, choice: DialectChoice): Host
}

/** The templates on disk that one set of options describes. Files are named by real paths with forward slashes. */
export interface Project extends Selection {
  cwd: string
  /** Without `file`, the source is no file, and finds partials in `partials` and `root` alone. */
  open(
    source: string,
    choice: DialectChoice,
    file: string | undefined,
    request?: Request,
  ): { unit: Unit; dialect: Dialect }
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

/** What the options say about every template, read once until the next refresh. */
interface Shared {
  roots: string[]
  offered: Map<string, string[]>
  /** Their real paths, under the `layouts` option. */
  offeredFiles: Set<string>
  helpers: Map<string, Helper>
  chunkHelpers: Map<string, Helper> | undefined
  locales: Settings['locales']
  /** A mistyped glob would turn escaping off without a word. */
  strayEscape: string | undefined
  dependencies: Dependencies
}

function readShared(options: Options, cwd: string, selection: Selection, dependencies: Dependencies): Shared {
  const roots = toList(options.root).map((root) => real(absolute(cwd, root)))
  const absent = roots.find((root) => kindOf(root) !== 'folder')
  if (absent) throw new OptionError(`The option \`root\` names ${absent}, which is not a folder.`)
  const offered = new Map<string, string[]>()
  const globs = withoutNegations(toList(options.partials))
  for (const { base, paths } of expandAll(toList(options.partials), cwd)) {
    dependencies.trees.add(base)
    // `icons/*.svg` asks for files that are no templates. `views/**` does not.
    const isSpelt = (path: string): boolean => canEmbed(path) && globs.some((glob) => spells(glob, path))
    for (const path of paths.filter((name) => selection.dialectOf(`${base}/${name}`) || isSpelt(name))) {
      const name = path.slice(0, path.length - extensionOf(path).length).normalize()
      offered.set(name, [...(offered.get(name) ?? []), `${base}/${path}`])
    }
  }
  // hbs, whose apps the `layouts` option is for, calls the partial `side-bar.hbs` by the name `side_bar`.
  for (const [name, paths] of options.layouts ? offered : []) {
    const renamed = name.replace(/[- ]/g, '_')
    if (!offered.has(renamed)) offered.set(renamed, paths)
  }
  const { chunks } = options.dust ?? {}
  return {
    roots,
    offered,
    offeredFiles: new Set(options.layouts && [...offered.values()].flat().map(real)),
    dependencies,
    strayEscape:
      typeof options.escape === 'boolean'
        ? undefined
        : withoutNegations(toList(options.escape)).find((glob) => matchesNothing(glob, cwd)),
    helpers: readHelpers(toList(options.helpers), cwd, 'helpers', dependencies),
    chunkHelpers: chunks
      ? withChunkMethods(readHelpers(chunks === true ? [] : toList(chunks), cwd, 'dust.chunks', dependencies))
      : undefined,
    locales: options.locales === undefined ? undefined : readLocales(toList(options.locales), cwd, dependencies),
  }
}

export function createProject(options: ProjectOptions, root: string, loadDialect: DialectLoader): Project {
  const cwd = real(absolute(root))
  let selection = createSelection(options, cwd)
  const outlines = new Map<string, Outline | undefined>()
  let folders: Folders = createFolders()
  let shared: Shared | undefined
  const label = (file: string): string => slash(relative(cwd, file)).replace(/^(?:\.\.\/)+.*\/|^.*node_modules\//, '')

  function share(into: Dependencies): Shared {
    const own = shared?.dependencies ?? noDependencies()
    try {
      return (shared ??= readShared(options, cwd, selection, own))
    } finally {
      addDependencies(into, own)
    }
  }

  /** `outer` is given for a file that is compiled into the module of another. */
  function open(
    source: string,
    choice: DialectChoice,
    file: string | undefined,
    request: Request = {},
    outer?: Outer,
  ): ReturnType<Project['open']> {
    const { dependencies = noDependencies() } = request
    const { roots, offered, helpers, chunkHelpers, locales, strayEscape } = share(dependencies)
    const from = file ?? `${cwd}/template`
    const outermost = outer?.from ?? from
    const specifiers = new Map<string, string>()
    const specifier = (target: string): string => {
      const written =
        specifiers.get(target) ?? request.specifier?.(target, outermost) ?? relativeSpecifier(outermost, target)
      specifiers.set(target, written)
      return outer ? placedMark + written : written
    }
    const isNameKept = (name: string, path: string): boolean =>
      !!request.isBundled && !!request.resolve?.(name, outermost) && resolvePackage(name, outermost) === path
    const importable = (found: Map<string, Helper>): Settings['helpers'] => {
      const modules = new Map([...found.values()].map((helper) => [helper.from, helper.package]))
      for (const [path, name] of modules) if (name && isNameKept(name, path)) specifiers.set(path, name)
      return new Map(
        [...found].map(([helper, { from: path, name, key, methods }]) => [
          helper,
          { from: specifier(path), name, key, methods },
        ]),
      )
    }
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
    const isNamed = (path: string): boolean =>
      selection.namedBy(path).some((glob) => `${glob}` in (options.dialects ?? {}))
    if (choice === 'ejs' && file && !outer && !isNamed(file)) warnOfLodashLoader(unit, file, cwd)
    if (strayEscape && !settings.escape) unit.report.warn(0, 'unmatched-escape', strayEscape)
    if (options.layouts && !outer)
      unit.layouts = layoutsOf(() => asPage(unit, choice, file, { ...request, dependencies }), trims, specifier)
    return { unit, dialect }
  }

  function asPage(unit: Unit, choice: DialectChoice, file: string | undefined, request: Request): Page {
    const { dependencies = noDependencies() } = request
    const { roots, offeredFiles } = share(dependencies)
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
      partialsOf: (path) => (dependencies.files.add(path), outline(path, request)?.named ?? []),
    }
  }

  function openFile(file: string, request?: Request): ReturnType<Project['open']> {
    const choice = selection.dialectOf(file)
    if (!choice)
      throw new OptionError(`${file} is not taken in as a template. Name its language in the \`dialects\` option.`)
    return open(readTemplate(file), choice, file, request)
  }

  const analyzeFile: Project['analyze'] = (file, request) => {
    const { unit, dialect } = openFile(file, request)
    return analyze(unit, dialect)
  }

  function outline(file: string, request: Request): Outline | undefined {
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
      const neighbour = (id: string): Outline | undefined => (request.dependencies?.files.add(id), outline(id, request))
      return { unit, emitted: compileUnit(unit, dialect, { id: file, outline: neighbour, label }) }
    },
    refresh() {
      outlines.clear()
      selection = createSelection(options, cwd)
      folders = createFolders()
      shared = undefined
    },
  }
}
