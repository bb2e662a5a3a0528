import type { CompileResult } from '../../compiler/compile.ts'
import { TemplateError, type Diagnostic } from '../../compiler/diagnostics/diagnostic.ts'
import { messageOf } from '../../engine/message-of.ts'
import { OptionError } from '../../options/checks.ts'
import { noDependencies } from '../../project/dependencies.ts'
import { parseId, pluginName } from '../../project/module-ids.ts'
import { kindOf } from '../../project/paths.ts'
import type { LoadContext } from '../loader.ts'
import { errorsOf, failedCode, withoutStack } from '../faults.ts'
import type { Build, Context, Loaded, Log } from './rollup-types.ts'

const failedModule: Loaded = { code: failedCode, moduleSideEffects: false, moduleType: 'js' }

export const toLog = ({ message, code, file, line, column, frame }: Diagnostic): Log => ({
  message,
  plugin: pluginName,
  pluginCode: code,
  id: file,
  loc: { file, line, column: column - 1 },
  frame,
})

function toRollupError(error: unknown): unknown {
  if (error instanceof OptionError) return withoutStack(error.message, error.name)
  if (!(error instanceof TemplateError)) return error
  const errors = errorsOf(error)
  const message = errors.map((each) => each.message).join('\n')
  return Object.assign(withoutStack(message), toLog({ ...errors[0], message }))
}

/** The file that the bundler finds for an alias or a package path. */
export async function askBundler(
  context: Context,
  name: string,
  from: string | undefined,
): Promise<string | undefined> {
  const found = await context.resolve(name, from)
  const file = found && !found.external ? parseId(found.id).file : undefined
  // Vite's dev server names a bundled package, with a version, before it has written the file.
  return file && (kindOf(file) === 'file' || found?.id.includes('.js?v=')) ? file : undefined
}

export const loadContext = (context: Context): LoadContext => ({
  dependencies: noDependencies(),
  resolve: (name, from) => askBundler(context, name, from),
})

export const toModule = (compiled: Promise<CompileResult>): Promise<Loaded> =>
  compiled.then(
    ({ code, map }) => ({ code, map, moduleSideEffects: false, moduleType: 'js' }),
    (error: unknown) => Promise.reject(toRollupError(error)),
  )

/** Compiles a template, and tells the bundler what to watch for it. */
export async function compileAndWatch(
  context: Context,
  { session, watcher }: Build,
  id: string,
  isWatching = context.meta.watchMode,
): Promise<Loaded> {
  const template = parseId(id)
  const loading = loadContext(context)
  try {
    return await toModule(isWatching ? watcher.load(session, id, loading) : session.load(template, loading))
  } catch (error) {
    if (session.isFirstReport(messageOf(error))) throw error
    return failedModule
  } finally {
    for (const file of [template.file, ...loading.dependencies.files]) context.addWatchFile(file)
  }
}
