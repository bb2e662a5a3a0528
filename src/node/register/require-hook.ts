import Module, { createRequire } from 'node:module'
import { createEngineState } from '../../engine/state.ts'
import { run } from '../../engine/run.ts'
import { splitOptions } from '../../options/node.ts'
import type { Options } from '../../options/project.ts'
import { parseId } from '../../project/module-ids.ts'
import { real } from '../../project/paths.ts'
import { createSelection } from '../../project/selection.ts'
import type { Call } from '../../../runtime/index.ts'
import { createFiles } from '../files.ts'

/** Makes `require` give a template's function, which an engine compiles. */
export function hookRequire(options: Options): void {
  const parts = splitOptions(options)
  const files = createFiles(createEngineState(parts.memory), parts.files)
  const selection = createSelection(options, real(process.cwd()))

  function isTemplate(id: string): boolean {
    const { file, isAsset } = parseId(id)
    return !isAsset && !!selection.dialectOf(real(file))
  }

  function load(id: string): Function {
    const { file, mode } = parseId(id)
    // Node's cache holds the function, so deleting it from there reads the file again, as for JavaScript.
    const instance = files.load(file, mode, { fresh: true })
    const page = (data: unknown, call: Call): unknown => run(mode, () => instance, data, call)
    // `$raw` marks a template, and `default` is for what a compiler makes of `import page from`.
    return Object.defineProperties(page, { $raw: { value: page }, default: { value: page } })
  }

  // A file of an unknown extension goes to the handler of `.js`.
  const { extensions } = createRequire(import.meta.url)
  for (const extension of ['.js', '.json'] as const) {
    const next = extensions[extension]
    extensions[extension] = (module, id) => {
      if (!isTemplate(id)) return next(module, id)
      module.exports = load(id)
    }
  }

  // `require` knows no queries, and has no public hook that could keep one in a module's name.
  const resolve: unknown = Reflect.get(Module, '_resolveFilename')
  if (typeof resolve !== 'function') return
  Reflect.set(Module, '_resolveFilename', function (this: unknown, request: string, ...rest: unknown[]): string {
    const { file, query, mode } = parseId(request)
    if (mode === 'string') return resolve.call(this, request, ...rest)
    const id = resolve.call(this, file, ...rest) + query
    return isTemplate(id) ? id : resolve.call(this, request, ...rest)
  })
}
