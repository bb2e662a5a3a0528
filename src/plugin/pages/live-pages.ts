import type { ViteDevServer } from 'vite'
import { groupWarnings } from '../../engine/group-warnings.ts'
import { addNew } from '../../project/add-new.ts'
import { noDependencies, type Dependencies } from '../../project/dependencies.ts'
import { parseId, pluginName } from '../../project/module-ids.ts'
import { isInside, kindOf, real } from '../../project/paths.ts'
import { withFrame } from '../faults.ts'
import { changedEvent, openedEvent, type ShownPage } from './client.ts'
import { toFault, type Fault } from './faults.ts'
import { createRenderer, dataOf, type PagesSetup, type Renderer } from './render.ts'
import type { Page } from './site.ts'

interface Rendered {
  result: string | Fault
  dependencies: Dependencies
  /** Kept, so that an edit does not fetch it again for every page. */
  data: Promise<object> | undefined
}

/** Renders pages for the dev server, and reloads those that a change of files would make different. */
export interface LivePages {
  /** Sees the files as they are now. */
  createRenderer(): Renderer
  render(renderer: Renderer, page: Page): Promise<ShownPage & Pick<Rendered, 'result'>>
}

const textOf = (result: Rendered['result']): string =>
  typeof result === 'string' ? result : `${result.message}${result.frame}`

export function createLivePages(setup: PagesSetup, { environments: { client }, watcher }: ViteDevServer): LivePages {
  const { config, helpers } = setup
  /** The pages that a tab may show. One leaves when it is told to reload, and comes back if a tab does. */
  const openPages = new Map<string, Rendered>()
  const changedAt = new Map<string, number>()
  const warned = new Set<string>()
  const watched = new Set<string>()
  let revision = 0

  const newRenderer = (): Renderer =>
    createRenderer(setup, async (name, from) => {
      const { file } = parseId((await client.pluginContainer.resolveId(name, from))?.id ?? '')
      return kindOf(file) === 'file' ? file : undefined
    })

  /** Vite watches its root by itself. */
  function watch({ files, trees }: Dependencies): void {
    for (const path of [...files, ...trees, ...helpers.files()]) {
      const isWatched = isInside(config.root, path) || watched.has(path) || isInside(path, config.root)
      if (!isWatched && kindOf(path)) watcher.add(path)
      watched.add(path)
    }
  }

  async function render(renderer: Renderer, page: Page, known?: Promise<object>): Promise<Rendered> {
    const rendered: Rendered = { result: '', dependencies: noDependencies(), data: known }
    try {
      const fault = renderer.site.faults.find(({ path }) => path === page.path)
      if (fault) throw fault.error
      rendered.data ??= dataOf(setup, page)
      rendered.result = await renderer.render(page, await rendered.data, rendered.dependencies)
    } catch (error) {
      rendered.result = toFault(error, page.path)
    }
    watch(rendered.dependencies)
    return rendered
  }

  /** To render a page again tells exactly whether an edit matters to it, also for one message of a locale. */
  async function reloadChanged(batch: [string, Rendered][]): Promise<void> {
    const renderer = newRenderer()
    const at = revision
    for (const [path, before] of batch) {
      const page = renderer.site.pages.get(path)
      const now = page && (await render(renderer, page, before.data))
      if (now && textOf(now.result) === textOf(before.result)) {
        before.dependencies = now.dependencies
        continue
      }
      if (openPages.get(path) === before) openPages.delete(path)
      changedAt.set(path, Math.max(at, changedAt.get(path) ?? 0))
      config.logger.info(`page reload ${path.slice(1)}`, { timestamp: true })
      client.hot.send(changedEvent, { path, revision: at })
    }
  }

  const report = (error: unknown): void => config.logger.error(`[plugin ${pluginName}] ${error}`, { timestamp: true })

  /** Pages to render again. They are gathered for a moment, since a checkout changes many files at once. */
  const suspects = new Map<string, Rendered>()
  let timer: NodeJS.Timeout | undefined
  function suspect(path: string, rendered: Rendered): void {
    suspects.set(path, rendered)
    timer ??= setTimeout(() => {
      timer = undefined
      const batch = [...suspects]
      suspects.clear()
      reloadChanged(batch).catch(report)
    }, 20).unref()
  }

  watcher.on('all', (event, changed) => {
    const file = real(changed)
    revision++
    const isHelper = helpers.files().includes(file)
    // A new file may be the one that a helper failed to import.
    if (isHelper || (event === 'add' && helpers.hasFailed())) helpers.reset()
    for (const [path, rendered] of openPages) {
      const hasFailed = typeof rendered.result !== 'string'
      // A render that failed may have stopped before it reached the file.
      if (isHelper || hasFailed || event !== 'change' || rendered.dependencies.files.has(file)) suspect(path, rendered)
    }
  })

  // A change may come while the page is loading, before it listens.
  client.hot.on(openedEvent, ({ path }: ShownPage, tab) =>
    tab.send(changedEvent, { path, revision: changedAt.get(path) ?? 0 }),
  )

  return {
    createRenderer: newRenderer,
    async render(renderer, page) {
      const shown = { path: page.path, revision }
      const rendered = await render(renderer, page)
      openPages.set(page.path, rendered)
      if (revision > shown.revision) suspect(page.path, rendered)
      for (const warning of groupWarnings(renderer.warnings)) {
        if (addNew(warned, warning.message))
          config.logger.warn(`[plugin ${pluginName}] ${withFrame(warning)}`, { timestamp: true })
      }
      return { ...shown, result: rendered.result }
    },
  }
}
