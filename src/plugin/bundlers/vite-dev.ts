import { dirname } from 'node:path'
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions } from 'vite'
import type { CompileResult } from '../../compiler/compile.ts'
import { addNew } from '../../project/add-new.ts'
import { pluginName } from '../../project/module-ids.ts'
import { isInside, real, slash } from '../../project/paths.ts'
import { withFrame } from '../faults.ts'
import type { LoadContext } from '../loader.ts'
import type { Session } from '../session.ts'
import { createLedger, type LedgerEntry } from '../watch/ledger.ts'
import { createPoller, searchedAnyOf, wasSearched } from '../watch/poller.ts'

/** Keeps the templates of one environment of the dev server up to date. */
export interface DevTemplates {
  load(id: string, context: LoadContext): Promise<CompileResult>
  /** Runs for every change, with hot updates on or off. */
  invalidate(file: string, event: HotUpdateOptions['type']): Promise<void>
  /** Adds the templates that `invalidate` found to what Vite and other plugins mean to update. */
  modulesFor(update: HotUpdateOptions): EnvironmentModuleNode[] | undefined
  close(): void
}

/** Milliseconds without a load, after which a page is taken to have all its templates. */
const quietTime = 300

export function createDevTemplates(
  session: Session,
  environment: DevEnvironment,
  watch: (file: string) => void,
): DevTemplates {
  const { moduleGraph, config, logger } = environment
  const ledger = createLedger()
  /** From `invalidate` to `modulesFor`, which Vite calls one after the other for a changed file. */
  const staleByFile = new Map<string, EnvironmentModuleNode[]>()
  const watched = new Set<string>()
  const isInRoot = (path: string): boolean => isInside(config.root, path)

  const warningTimer = setTimeout(() => {
    for (const warning of session.takeWarnings())
      logger.warn(`[plugin ${pluginName}] ${withFrame(warning)}`, { timestamp: true })
  }, quietTime).unref()

  /** Gives those that something imports: an update of any other would reload the page. */
  async function invalidateStale(isSuspect: (entry: LedgerEntry) => boolean): Promise<EnvironmentModuleNode[]> {
    const modules = (await ledger.findStale(isSuspect)).flatMap((id) => moduleGraph.getModuleById(id) ?? [])
    for (const module of modules) {
      // Vite passes no update through a module that it has never analysed, such as one that failed to compile.
      module.isSelfAccepting ??= false
      moduleGraph.invalidateModule(module)
    }
    return modules.filter(({ importers }) => importers.size)
  }

  // Vite itself watches all that is in the root, but may tell of a file behind a link by either of its paths.
  const poller = createPoller(
    async (folders) => {
      await session.sync()
      for (const module of await invalidateStale(searchedAnyOf(folders))) await environment.reloadModule(module)
    },
    (folder) => isInRoot(folder) && real(folder) === folder,
  )

  /** Whether the template searched where this file has come or gone. */
  function mayHaveFound({ dependencies }: LedgerEntry, file: string): boolean {
    if (wasSearched(dependencies, dirname(file))) return true
    return !!session.project.dialectOf(file) && [...dependencies.folders].some((folder) => isInside(folder, file))
  }

  return {
    async load(id, context) {
      try {
        return await ledger.load(session, id, context)
      } finally {
        warningTimer.refresh()
        if (config.server.watch !== null) poller.add(context.dependencies)
        for (const file of [ledger.entries.get(id)?.file, ...context.dependencies.files]) {
          if (file && !isInRoot(file) && addNew(watched, file)) watch(file)
        }
      }
    },

    async invalidate(path, event) {
      const file = real(path)
      for (const entry of ledger.entries.values()) {
        // A new file may be the one that an alias or an option failed to find, which no folder of ours would tell.
        if (entry.file === file || (entry.failed && event === 'create')) entry.outcome = undefined
      }
      const isSuspect = (entry: LedgerEntry): boolean =>
        entry.file === file ||
        entry.dependencies.files.has(file) ||
        (event !== 'update' && (entry.failed || mayHaveFound(entry, file) || mayHaveFound(entry, slash(path))))
      const modules = await invalidateStale(isSuspect)
      if (modules.length) staleByFile.set(slash(path), modules)
    },

    modulesFor({ file, type, modules }) {
      const stale = staleByFile.get(file)
      staleByFile.delete(file)
      if (!stale) return undefined
      // A template that comes back after it was deleted has no importer until the update has been applied.
      const isReturning = ({ id, importers }: EnvironmentModuleNode): boolean =>
        type === 'create' && !importers.size && ledger.entries.has(id ?? '')
      return [...new Set([...modules.filter((module) => !isReturning(module)), ...stale])]
    },

    close() {
      clearTimeout(warningTimer)
      poller.close()
    },
  }
}
