import { dirname, normalize } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { OnLoadResult, PartialMessage, Plugin, PluginBuild, ResolveOptions } from 'esbuild'
import type { SourceMap } from '../../compiler/compile.ts'
import { TemplateError, type Diagnostic } from '../../compiler/diagnostics/diagnostic.ts'
import { indexLines } from '../../compiler/diagnostics/lines.ts'
import { OptionError } from '../../options/checks.ts'
import type { Options } from '../../options/project.ts'
import { addNew } from '../../project/add-new.ts'
import { readTemplate } from '../../project/decode.ts'
import { noDependencies, type Dependencies } from '../../project/dependencies.ts'
import { helperSpecifiers, isRelative } from '../../project/helpers/sources.ts'
import { mapComment } from '../../project/map-comment.ts'
import { moduleId, parseId, pluginName, runtimeFile, runtimeFilter } from '../../project/module-ids.ts'
import { absolute, kindOf, real } from '../../project/paths.ts'
import { foldersToWatch } from '../../project/tree.ts'
import { createFactory, type Factory } from '../factory.ts'
import { errorsOf } from '../faults.ts'
import type { LoadContext } from '../loader.ts'
import { createSession, type Session } from '../session.ts'
import { reportWarnings } from './esbuild-warnings.ts'
import { findNeighbours, type Neighbours } from './neighbours.ts'

function lineOf({ file, line }: Diagnostic): string {
  try {
    return indexLines(readTemplate(file)).text(line - 1) ?? ''
  } catch {
    return ''
  }
}

/** esbuild draws the frame itself, and counts a column in bytes. */
function toMessage(diagnostic: Diagnostic): PartialMessage {
  const { message, code, file, line, column } = diagnostic
  const lineText = lineOf(diagnostic)
  const bytes = lineText ? Buffer.byteLength(lineText.slice(0, column - 1)) : column - 1
  return { id: code, text: message, location: { file, line, column: bytes, lineText } }
}

function toFailure(session: Session, error: unknown): OnLoadResult {
  if (error instanceof OptionError)
    return session.isFirstReport(error.message) ? { errors: [{ text: error.message }] } : {}
  if (!(error instanceof TemplateError)) throw error
  return { errors: errorsOf(error).flatMap((each) => (session.isFirstReport(each.message) ? toMessage(each) : [])) }
}

/** From 0.25 on esbuild reads a source as a URL, in which `#` and `?` end the path. */
function mapFor({ esbuild }: PluginBuild, map: SourceMap, path: string): SourceMap {
  if (/^0\.2[0-4]\./.test(esbuild.version)) return map
  return { ...map, sources: [path, ...map.sources.slice(1)].map((file) => pathToFileURL(file).href) }
}

/** Lets esbuild drop the helpers and assets of a template that is never called, along with the template. */
function markPure(session: Session, build: PluginBuild, neighbours: Neighbours): void {
  const { external = [], preserveSymlinks } = build.initialOptions
  const mayBeExternal = external.some((pattern) => pattern.includes('*') || session.filter.test(pattern))

  async function find(name: string, from: ResolveOptions): Promise<string | undefined> {
    // Asking esbuild takes longer than compiling a template.
    const near = !mayBeExternal && from.resolveDir && isRelative(name) && absolute(from.resolveDir, name)
    if (near && kindOf(near) === 'file') return normalize(preserveSymlinks ? near : real(near))
    const found = await build.resolve(name, { ...from, pluginData: pluginName })
    return found.external || found.namespace !== 'file' ? undefined : found.path
  }

  build.onResolve({ filter: session.filter }, async ({ path, pluginData, ...from }) => {
    const { file: name, query, isAsset } = parseId(path)
    if (isAsset || pluginData === pluginName || from.kind === 'entry-point') return undefined
    const file = await find(name, from)
    if (!file || !session.isTemplate(moduleId(file, query))) return null
    return neighbours.mayLoad(file) && !session.isNamed(file) ? null : { path: file, suffix: query, sideEffects: false }
  })
}

function setup(options: Options, build: PluginBuild): void {
  const { sourcemap, define, absWorkingDir } = build.initialOptions
  const nodeEnv = define?.['process.env.NODE_ENV']
  const session = createSession(options, absWorkingDir, nodeEnv ? nodeEnv.slice(1, -1) === 'development' : undefined)
  const neighbours = findNeighbours(build.initialOptions)

  // esbuild watches for the whole build, and a folder without what is below it. Each path is told once.
  let told = noDependencies()
  function toWatch(dependencies: Dependencies): OnLoadResult {
    const untold = (kind: keyof Dependencies): string[] =>
      [...dependencies[kind]].filter((path) => addNew(told[kind], path))
    return {
      watchFiles: untold('files'),
      watchDirs: [...untold('folders'), ...untold('trees').flatMap(foldersToWatch)],
    }
  }

  const resolve: LoadContext['resolve'] = async (name, from) => {
    const found = await build.resolve(name, { kind: 'import-statement', importer: from, resolveDir: dirname(from) })
    return found.external || found.namespace !== 'file' ? undefined : found.path
  }

  build.onStart(() => {
    told = noDependencies()
    return session.sync()
  })

  build.onResolve({ filter: runtimeFilter }, () => ({ path: runtimeFile, sideEffects: false }))
  // It costs a call between processes for each import, so only where there may be something to drop.
  if (session.options.assets || helperSpecifiers(session.options).length) markPure(session, build, neighbours)

  build.onLoad({ filter: session.filter, namespace: 'file' }, async (args) => {
    const { path, suffix, with: attributes } = args
    const id = moduleId(path, suffix)
    if (attributes.type || !session.isTemplate(id)) return undefined
    if (!session.isNamed(path)) {
      if (neighbours.hasLoader(path)) return undefined
      const theirs = await neighbours.load(args)
      if (theirs) return theirs
    }
    const dependencies = noDependencies()
    const result = await session.load(id, { dependencies, resolve }).then(
      (compiled) => ({ contents: compiled.code + (sourcemap ? mapComment(mapFor(build, compiled.map, path)) : '') }),
      (error: unknown) => ({ contents: '', ...toFailure(session, error) }),
    )
    // esbuild watches the template itself, and resolves its imports from its folder.
    return Object.assign(result, toWatch(dependencies))
  })

  build.onEnd((result) => reportWarnings(build, result, session.takeWarnings().map(toMessage)))
}

/** Not made by unplugin, which would add nothing here but its time to load. */
export const templates: Factory<Plugin> = createFactory((options) => ({
  name: pluginName,
  setup: (build) => setup(options, build),
}))
