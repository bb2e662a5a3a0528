import { fileURLToPath } from 'node:url'
import { helperSpecifiers, typedFilter } from '../../project/helper-sources.ts'
import { moduleId, pluginName, runtimeFile, runtimeFilter } from '../../project/module-ids.ts'
import type { Session } from '../session.ts'
import { createBuildWatcher } from '../watch/build-watcher.ts'
import { keepRuntimeInWebpack } from './externals.ts'
import { withFrame } from './faults.ts'
import type { LoaderOptions } from './webpack-loader.ts'

interface Hook<Argument = void> {
  tap(name: string, run: (argument: Argument) => void): void
}

interface AsyncHook {
  tapPromise(name: string, run: () => Promise<void>): void
}

/** As much of a compiler as webpack and Rspack have in common, and we use. */
interface Compiler<Self> {
  watchMode?: boolean
  options: { mode?: string; externals?: unknown; module: { rules: unknown[] } }
  webpack: {
    WebpackError: new (message: string) => Error
    NormalModuleReplacementPlugin: new (request: RegExp, replacement: string) => { apply(compiler: Self): void }
  }
  hooks: {
    run: AsyncHook
    watchRun: AsyncHook
    watchClose: Hook
    thisCompilation: Hook<{ warnings: Error[]; hooks: { processAssets: Hook<unknown> } }>
  }
}

const loaderFile = (name: string): string => fileURLToPath(new URL(`./${name}.js`, import.meta.url))

/** Neither bundler finds or reads TypeScript unless it is set up to, and it is we who import the helpers. */
const helperRule = (session: Session): object => ({
  test: typedFilter,
  include: (file: string) => session.isHelperSource(file),
  enforce: 'post',
  loader: loaderFile('webpack-strip-loader'),
  resolve: {
    fullySpecified: false,
    extensions: ['...', '.ts', '.mts', '.tsx'],
    extensionAlias: { '.js': ['.js', '.ts'], '.mjs': ['.mjs', '.mts'] },
  },
})

/** unplugin's `load` hook can neither resolve an alias nor tell a query from a rule, so this adds a loader of its own. */
export function setupWebpack<Self extends Compiler<Self>>(session: Session, compiler: Self): void {
  const { hooks, options, webpack } = compiler
  const watcher = createBuildWatcher()
  const loaderOptions: LoaderOptions = {
    isFirstReport: session.isFirstReport,
    load: (id, context) =>
      compiler.watchMode ? watcher.load(session, id.file + id.query, context) : session.load(id, context),
  }

  options.module.rules.push({
    test: session.filter,
    include: (file: string) => session.isTemplate(moduleId(file, '')),
    resourceQuery: { not: [/[?&](?:raw|url)(?:[&=]|$)/] },
    dependency: { not: ['url'] },
    type: 'javascript/auto',
    sideEffects: false,
    use: [{ loader: loaderFile('webpack-loader'), options: loaderOptions }],
  })
  if (helperSpecifiers(session.options).length) options.module.rules.push(helperRule(session))

  options.externals &&= keepRuntimeInWebpack(options.externals)
  new webpack.NormalModuleReplacementPlugin(runtimeFilter, runtimeFile).apply(compiler)

  function start(): Promise<void> {
    session.development = options.mode === 'development'
    return session.sync()
  }
  hooks.run.tapPromise(pluginName, start)
  hooks.watchRun.tapPromise(pluginName, start)
  hooks.watchClose.tap(pluginName, watcher.close)

  hooks.thisCompilation.tap(pluginName, (compilation) => {
    compilation.hooks.processAssets.tap(pluginName, () => {
      for (const warning of session.takeWarnings())
        compilation.warnings.push(new webpack.WebpackError(withFrame(warning)))
    })
  })
}
