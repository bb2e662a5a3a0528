import { fileURLToPath } from 'node:url'
import type { Mode } from '../compiler/settings.ts'
import type { DialectName } from '../dialects/table.ts'
import type { EngineState } from '../engine/state.ts'
import type { Backing } from '../engine/engine.ts'
import type { Instance } from '../engine/instantiate.ts'
import { createLoader, type Loader } from '../engine/loader.ts'
import { createCache } from '../engine/lru.ts'
import { isText, toList } from '../options/checks.ts'
import type { Options } from '../options/project.ts'
import { layoutAskedBy } from '../project/layouts/in-data.ts'
import { absolute, kindOf, real } from '../project/paths.ts'
import { createSelection } from '../project/selection.ts'
import { dialectsFor, withDialects } from './dialect-of.ts'
import { createFileStore } from './file-store.ts'
import { findFile } from './find-file.ts'
import { createHelperLoader } from './helpers/load.ts'

export interface FileRequest {
  dialect?: DialectName
  /** More folders for `root`, ahead of those in the options. */
  views?: string[]
  /** Reads everything anew, and keeps nothing. */
  fresh?: boolean
  /** Gives the data's `layout`, which counts only under the `layouts` option. */
  layout?(): unknown
}

export interface Files extends Backing {
  load(path: string | URL, mode: Mode, request: FileRequest): Instance
}

interface Located {
  file: string
  /** The engine's options, with the views and the language that the request adds. */
  options: Options
  /** Equal for all requests that add the same, so that they share a loader. */
  key: string
}

/** Each set of views, and each extension that is given a language, needs a loader of its own. Programs have few. */
const mostLoaders = 16

/** The templates on disk, for one engine. */
export function createFiles(state: EngineState, options: Options): Files {
  const cwd = real(process.cwd())
  const selection = createSelection(options, cwd)
  const roots = toList(options.root).map((root) => absolute(cwd, root))
  const loadHelpers = createHelperLoader()
  const loaders = createCache<Loader>(mostLoaders)
  const locations = createCache<Located>(state.cacheSize)
  const loaderOf = (extended: Options): Loader => createLoader(state, createFileStore(extended, cwd, loadHelpers))

  function locate(path: string, { dialect, views = [] }: FileRequest): Located {
    const found = findFile(path, roots, selection, dialect ?? state.options.dialect)
    const dialects = dialectsFor(found, selection, dialect, state.options.dialect)
    // Express passes over a folder of views that does not exist.
    const folders = views.map((view) => absolute(view)).filter((view) => kindOf(view) === 'folder')
    return {
      file: real(found),
      key: [...folders, ...Object.entries(dialects).flat()].join('\0'),
      options: { ...withDialects(options, dialects), root: [...folders, ...roots] },
    }
  }

  return {
    loader: () => loaders.get('', '', () => loaderOf(options)),
    dialectOf: (name) => selection.dialectOf(absolute(cwd, name)),
    clear() {
      loaders.clear()
      locations.clear()
    },
    load(given, mode, request) {
      const path = given instanceof URL ? fileURLToPath(given) : given
      if (!isText(path)) throw new TypeError('renderFile() takes the path of a template, as a string or a file URL.')
      const layout = options.layouts && request.layout && layoutAskedBy(request.layout())
      if (request.fresh) {
        const located = locate(path, request)
        return loaderOf(located.options).stored(located.file, mode, layout)
      }
      const variant = [process.cwd(), request.dialect, ...(request.views ?? [])].join('\0')
      const located = locations.get(path, variant, () => locate(path, request))
      return loaders.get(located.key, '', () => loaderOf(located.options)).stored(located.file, mode, layout)
    },
  }
}
