import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { LoaderContext } from 'webpack'
import type { CompileResult } from '../../../compiler/compile.ts'
import { TemplateError } from '../../../compiler/diagnostics/diagnostic.ts'
import { OptionError } from '../../../options/checks.ts'
import { noDependencies } from '../../../project/dependencies.ts'
import { moduleId, type ModuleId } from '../../../project/module-ids.ts'
import type { LoadContext } from '../../loader.ts'
import { isJavaScript } from '../../ownership.ts'
import type { Session } from '../../session.ts'
import { errorsOf, failedCode, withFrame, withoutStack } from '../../faults.ts'
import { keepMapped } from './keep-mapped.ts'
import { turnOf, type Turn } from './turn.ts'

export interface Templates extends Pick<Session, 'isFirstReport' | 'isNamed'> {
  load(id: ModuleId, context: LoadContext, bundler: Pick<Loader, 'addDependency' | 'cacheable'>): Promise<CompileResult>
}

export interface LoaderOptions {
  templates: Templates
  turn: Turn
  format: 'module' | 'commonjs'
}

type Loader = LoaderContext<LoaderOptions>

const editIgnored =
  'Another loader has edited this template, but it is compiled as it is on disk. Keep that loader off the file, or list the file in the `exclude` option of unplugin-templates.'

/** The compiler reads and decodes the file itself. */
export const raw = true

async function compile(loader: Loader): Promise<CompileResult> {
  const find = loader.getResolve({ dependencyType: 'esm' })
  const resolve: LoadContext['resolve'] = (name, from) =>
    new Promise((done) => find(dirname(from), name, (_, file) => done(file || undefined)))
  const id = moduleId(loader.resourcePath, loader.resourceQuery)
  const result = await loader.getOptions().templates.load(id, { dependencies: noDependencies(), resolve }, loader)
  if (!loader.sourceMap || !loader._compiler?.options.optimization.minimize) return result
  return keepMapped(result, 'rspack' in loader._compiler ? 'rspack' : 'webpack')
}

/** The function, with the module's exports on it. A helper that awaits at its top level makes the module a promise. */
const commonJsModule = ({ utils, context, resource }: Loader): string =>
  `var template = require(${JSON.stringify(utils.contextify(context, resource))});
module.exports = template.default ? Object.assign(template.default, template) : template;
`

function finish(loader: Loader): void {
  const { templates, format } = loader.getOptions()
  const done = loader.async()
  if (format === 'commonjs') return done(null, commonJsModule(loader))
  compile(loader).then(
    // Reading `map` is what makes it.
    (result) => done(null, result.code, loader.sourceMap ? { ...result.map, file: loader.resourcePath } : undefined),
    (error: Error) => {
      if (!(error instanceof TemplateError || error instanceof OptionError)) return done(error)
      const message = error instanceof TemplateError ? errorsOf(error).map(withFrame).join('\n\n') : error.message
      loader.cacheable(false)
      if (templates.isFirstReport(message)) done(withoutStack(message, error.name))
      else done(null, failedCode)
    },
  )
}

/** A file that the options name is ours, so the loaders that would read its source are not run. */
export function pitch(this: Loader): void {
  const { templates, turn } = this.getOptions()
  if (turn !== 'last' || turnOf(this) !== 'last' || !templates.isNamed(this.resourcePath)) return
  this.addDependency(this.resourcePath)
  finish(this)
}

export default function templateLoader(this: Loader, content: Buffer, ...rest: [map?: string, meta?: object]): void {
  const { templates, turn } = this.getOptions()
  const pass = (): void => this.callback(null, content, ...rest)
  if (turn !== turnOf(this)) return pass()
  const followsOthers = this.loaderIndex < this.loaders.length - 1
  if (followsOthers && !content.equals(readFileSync(this.resourcePath))) {
    const isCompiled = isJavaScript(content.toString())
    if (isCompiled && !templates.isNamed(this.resourcePath)) return pass()
    if (!isCompiled) this.emitWarning(withoutStack(editIgnored, 'Warning'))
  }
  finish(this)
}
