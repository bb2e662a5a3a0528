import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Options } from '../../options/project.ts'
import { isRelative } from '../../project/helpers/sources.ts'
import { mapComment } from '../../project/map-comment.ts'
import { createFilter, parseId, pluginName, runtimeFile, runtimeFilter } from '../../project/module-ids.ts'
import { absolute, kindOf, real } from '../../project/paths.ts'
import { createSyncLoader } from '../../project/sync-loader.ts'
import { createDeclarationWriter } from '../declaration-writer.ts'
import { createFactory, type Factory } from '../factory.ts'
import { findNeighbours, type BuildOptions, type Neighbours } from './neighbours.ts'

declare const Bun: { resolveSync(specifier: string, folder: string): string }

interface Loaded {
  contents: string
  loader: 'js'
}

/** As much of Bun's plugin builder as we use. Only that of `Bun.build` has a `config` and `onStart`. */
interface Builder {
  config?: BuildOptions & { sourcemap?: unknown; define?: Record<string, string> }
  onStart?(run: () => Promise<void>): unknown
  onResolve(
    which: { filter: RegExp },
    run: (args: { path: string; importer: string; with?: { type?: string } }) => { path: string } | undefined,
  ): unknown
  onLoad(
    which: { filter: RegExp; namespace: string },
    run: (args: { path: string }) => Loaded | undefined | Promise<Loaded | Awaited<ReturnType<Neighbours['load']>>>,
  ): unknown
}

export interface BunPlugin {
  name: string
  setup(builder: Builder): void
}

/** The file behind a path, a package or an alias of tsconfig.json. */
function findFile(name: string, from: string): string | undefined {
  try {
    const path = isRelative(name) ? absolute(dirname(from), name) : Bun.resolveSync(name, dirname(from))
    return kindOf(path) === 'file' ? real(path) : undefined
  } catch {
    return undefined
  }
}

// Outside `Bun.build` every hook is synchronous, or `require` could not load a template.
function setup(options: Options, builder: Builder): void {
  const { config } = builder
  const loader = createSyncLoader(options, process.cwd())
  const { project } = loader
  const filter = createFilter(options)
  const nodeEnv = config?.define?.['process.env.NODE_ENV']?.slice(1, -1) ?? process.env.NODE_ENV
  const development = config ? nodeEnv === 'development' : nodeEnv !== 'production'
  const types = options.types ? createDeclarationWriter(options) : undefined

  builder.onResolve({ filter: runtimeFilter }, () => ({ path: runtimeFile }))

  if (config) {
    builder.onStart?.(async () => {
      project.refresh()
      await types?.sync(project)
    })
    // Unlike its runtime, Bun's bundler finds no file behind a query, and tells only this hook of import attributes.
    builder.onResolve({ filter }, ({ path, importer, with: attributes }) => {
      const { file: name, query } = parseId(path)
      const suffix = attributes?.type === 'text' ? '?raw' : query
      const file = suffix && findFile(name, importer)
      return file && project.dialectOf(file) ? { path: file + suffix } : undefined
    })
  }

  function load(path: string): Loaded | undefined {
    const { file, query, mode, isAsset } = parseId(path)
    if (!project.dialectOf(file)) return undefined
    if (isAsset) {
      if (!new URLSearchParams(query).has('raw')) return undefined
      return { contents: `export default ${JSON.stringify(readFileSync(file, 'utf8'))}`, loader: 'js' }
    }
    const result = loader.load(file, { settings: { mode, development }, resolve: findFile, isBundled: true })
    return { contents: result.code + (config?.sourcemap ? mapComment(result.map) : ''), loader: 'js' }
  }

  // Bun's runtime tells a plugin nothing of the others, so there the first that is registered wins.
  const neighbours = config && findNeighbours(config)
  builder.onLoad({ filter, namespace: 'file' }, (args) => {
    const { file, isAsset } = parseId(args.path)
    if (!neighbours || isAsset || !project.dialectOf(file) || project.namedBy(file).length) return load(args.path)
    if (neighbours.hasLoader(args.path)) return undefined
    return neighbours.load(args).then((theirs) => theirs ?? load(args.path))
  })
}

export const templates: Factory<BunPlugin> = createFactory((options) => ({
  name: pluginName,
  setup: (builder) => setup(options, builder),
}))
