import { createHash } from 'node:crypto'
import type { SourceMap } from '../../compiler/compile.ts'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import { OptionError } from '../../options/checks.ts'
import { checkOptions, type Options } from '../../options/project.ts'
import { isScript } from '../../project/helpers/resolve.ts'
import { toCommonJs, withoutTypes } from '../../project/helpers/formats.ts'
import { runtimeFile } from '../../project/module-ids.ts'
import { resolvePackage } from '../../project/packages.ts'
import { real } from '../../project/paths.ts'
import { createSyncLoader, type SyncLoader } from '../../project/sync-loader.ts'
import { templateToCommonJs } from './commonjs.ts'

/** As much of what Jest tells a transformer as we use. */
interface TransformOptions {
  config: { rootDir: string }
  configString: string
  instrument: boolean
  supportsStaticESM: boolean
}

interface Transformed {
  code: string
  map?: SourceMap
}

export interface Transformer {
  getCacheKey(source: string, path: string, given: TransformOptions): string
  process(source: string, path: string, given: TransformOptions): Transformed
}

function compile(loader: SyncLoader, path: string, asModule: boolean): Transformed {
  const partials = new Set<string>()
  function specifier(file: string): string {
    if (loader.project.dialectOf(file)) partials.add(file)
    return file
  }
  // Jest keeps a transformer for as long as it watches.
  loader.project.refresh()
  const result = loader.load(path, {
    settings: { development: true },
    specifier,
    resolve: resolvePackage,
  })
  // By its path, since a template may lie where this package cannot be found.
  const runtime = asModule ? runtimeFile : runtimeFile.replace(/js$/, 'cjs')
  const code = result.code.replace(`from "${runtimeSpecifier}";\n`, () => `from ${JSON.stringify(runtime)};\n`)
  return { code: asModule ? code : templateToCommonJs(code, (name) => partials.has(name)), map: result.map }
}

export function createTransformer(options: Options = {}): Transformer {
  checkOptions(options)
  const loaders = new Map<string, SyncLoader>()

  function transform(
    source: string,
    path: string,
    { config: { rootDir }, supportsStaticESM }: TransformOptions,
  ): Transformed {
    const loader = loaders.get(rootDir) ?? createSyncLoader(options, rootDir)
    loaders.set(rootDir, loader)
    if (loader.project.dialectOf(real(path))) return compile(loader, path, supportsStaticESM)
    if (!isScript(path))
      throw new OptionError(`${path} is not taken in as a template. Name its language in the \`dialects\` option.`)
    // Helpers, in a project that has no other transformer for them.
    const script = withoutTypes(source, path)
    return { code: supportsStaticESM ? script.code : toCommonJs(script, path) }
  }

  return {
    process: transform,
    // The code depends on partials, helpers and locales as well as on the source. Only the code itself says it all.
    getCacheKey(source, path, given) {
      const { code } = transform(source, path, given)
      const key = JSON.stringify([path, source, given.configString, given.instrument, code])
      return createHash('sha256').update(key).digest('hex').slice(0, 32)
    },
  }
}
