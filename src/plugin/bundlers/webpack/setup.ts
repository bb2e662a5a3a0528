import type { Diagnostic } from '../../../compiler/diagnostics/diagnostic.ts'
import { pluginName, runtimeFile, runtimeFilter } from '../../../project/module-ids.ts'
import type { Session } from '../../session.ts'
import { keepRuntimeInWebpack } from '../externals.ts'
import { withFrame } from '../../faults.ts'
import { guardDiskCache } from './cache.ts'
import type { Compiler } from './compiler.ts'
import { markForeignPages } from './html-pages.ts'
import { addRules } from './rules.ts'
import { createTemplates } from './templates.ts'

/** The bundler's watcher has already listed the changes for the build that is about to start, so these join its list. */
function addChanges<Self>(compiler: Compiler<Self>, files: string[]): void {
  if (files.length) compiler.modifiedFiles = new Set([...(compiler.modifiedFiles ?? []), ...files])
  for (const file of files) {
    compiler.inputFileSystem?.purge?.(file)
    if (compiler.fileTimestamps instanceof Map) compiler.fileTimestamps.delete(file)
  }
}

/** unplugin's `load` hook can neither resolve an alias nor tell a query from a rule, so this adds a loader of its own. */
export function setupWebpack<Self extends Compiler<Self>>(session: Session, compiler: Self): void {
  const { hooks, options, webpack } = compiler
  const templates = createTemplates(session, () => !!compiler.watchMode)
  session.development = options.mode === 'development'

  guardDiskCache(session, compiler)
  options.externals &&= keepRuntimeInWebpack(options.externals, 'rspack' in compiler)
  new webpack.NormalModuleReplacementPlugin(runtimeFilter, runtimeFile).apply(compiler)

  // By then the defaults are filled in, and other plugins have added their rules. A plugin applied later misses it.
  const addOurRules = (): void => addRules(session, templates, options.module)
  if (options.module.defaultRules?.length) addOurRules()
  else hooks.environment.tap(pluginName, addOurRules)

  hooks.run.tapPromise(pluginName, session.sync)
  hooks.watchRun.tapPromise(pluginName, async () => {
    await session.sync()
    addChanges(compiler, await templates.signalIncluders())
  })
  hooks.watchClose.tap(pluginName, templates.close)

  hooks.thisCompilation.tap(pluginName, (compilation) => {
    let kept: Diagnostic[] = []
    compilation.hooks.childCompiler.tap(pluginName, (child) => markForeignPages(session, child))
    compilation.hooks.finishModules.tap(pluginName, (modules) => void (kept = templates.warningsOf(modules)))
    compilation.hooks.processAssets.tap(pluginName, () => {
      compilation.fileDependencies.addAll(templates.watchedPartials())
      for (const warning of session.takeWarnings(kept))
        compilation.warnings.push(new webpack.WebpackError(withFrame(warning)))
    })
  })
}
