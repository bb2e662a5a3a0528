import { dirname, normalize } from 'node:path'
import type { LoaderContext } from 'webpack'
import type { CompileResult } from '../../compiler/compile.ts'
import { TemplateError } from '../../compiler/diagnostics/diagnostic.ts'
import { OptionError } from '../../options/checks.ts'
import { noDependencies } from '../../project/dependencies.ts'
import { moduleId } from '../../project/module-ids.ts'
import type { LoadContext } from '../loader.ts'
import type { Session } from '../session.ts'
import { errorsOf, failedCode, withFrame, withoutStack } from './faults.ts'
import { keepMapped } from './keep-mapped.ts'

export type LoaderOptions = Pick<Session, 'load' | 'isFirstReport'>

type Loader = LoaderContext<LoaderOptions>

/** The compiler reads and decodes the file itself. */
export const raw = true

async function compile(loader: Loader): Promise<CompileResult> {
  const dependencies = noDependencies()
  const find = loader.getResolve({ dependencyType: 'esm' })
  const resolve: LoadContext['resolve'] = (name, from) =>
    new Promise((done) => find(dirname(from), name, (_, file) => done(file || undefined)))
  try {
    const result = await loader
      .getOptions()
      .load(moduleId(loader.resourcePath, loader.resourceQuery), { dependencies, resolve })
    // A module from the cache would not repeat its warnings.
    if (result.warnings.length) loader.cacheable(false)
    if (!loader.sourceMap || !loader._compiler?.options.optimization.minimize) return result
    return keepMapped(result, 'rspack' in loader._compiler ? 'rspack' : 'webpack')
  } finally {
    for (const file of dependencies.files) loader.addDependency(normalize(file))
    // A cache can only depend on a folder with all that is below it, which may be the whole project.
    if (dependencies.folders.size || dependencies.trees.size) loader.cacheable(false)
  }
}

export default function templateLoader(this: Loader): void {
  const done = this.async()
  compile(this).then(
    ({ code, map }) => done(null, code, this.sourceMap ? { ...map, file: this.resourcePath } : undefined),
    (error: Error) => {
      if (!(error instanceof TemplateError || error instanceof OptionError)) return done(error)
      const message = error instanceof TemplateError ? errorsOf(error).map(withFrame).join('\n\n') : error.message
      this.cacheable(false)
      if (this.getOptions().isFirstReport(message)) done(withoutStack(message, error.name))
      else done(null, failedCode)
    },
  )
}
