import type { CompileResult } from '../../compiler/compile.ts'
import type { LoadContext } from '../loader.ts'
import type { Session } from '../session.ts'
import { createLedger, type LedgerEntry } from './ledger.ts'
import { createPoller, searchedAnyOf } from './poller.ts'
import { createSignals, type Signals } from './signals.ts'

/** Starts a rebuild when a new or deleted file changes what a template compiles to. */
export interface BuildWatcher {
  /** Adds a signal file (see `Signals`) to the dependencies of a template that searched a folder. */
  load(session: Session, id: string, context: LoadContext): Promise<CompileResult>
  signalFor(session: Session, id: string): string
  /** Sends the signals of those suspects that would now compile to something else, and gives their files. */
  signalStale(isSuspect: (entry: LedgerEntry) => boolean): Promise<string[]>
  /** Looks for new and deleted files now. */
  poll(): Promise<void>
  close(): void
}

/** A bundler that caches modules needs `signalPerTemplate`, to load only those that have changed. */
export function createBuildWatcher({ signalPerTemplate = false } = {}): BuildWatcher {
  const ledger = createLedger()
  const keyOf = (id: string): string => (signalPerTemplate ? id : '')
  let latest: Session | undefined
  let signals: Signals | undefined

  const signalFor: BuildWatcher['signalFor'] = (session, id) =>
    (signals ??= createSignals(session.project.cwd)).fileFor(keyOf(id))

  async function signalStale(isSuspect: (entry: LedgerEntry) => boolean): Promise<string[]> {
    const stale = await ledger.findStale(isSuspect)
    // The rebuild loads again those that are still in use.
    for (const id of stale) ledger.entries.delete(id)
    for (const { dependencies } of ledger.entries.values()) poller.add(dependencies)
    return [...new Set(stale.map(keyOf))].flatMap((key) => signals?.send(key) ?? [])
  }

  const poller = createPoller(async (folders) => {
    await latest?.sync()
    await signalStale(searchedAnyOf(folders))
  })

  return {
    signalFor,
    signalStale,
    poll: poller.poll,
    async load(session, id, context) {
      latest = session
      const { files, folders, trees } = context.dependencies
      try {
        return await ledger.load(session, id, context)
      } finally {
        if (folders.size || trees.size) {
          files.add(signalFor(session, id))
          poller.add(context.dependencies)
        }
      }
    },
    close() {
      poller.close()
      ledger.entries.clear()
      signals?.close()
    },
  }
}
