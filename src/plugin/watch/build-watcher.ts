import type { CompileResult } from '../../compiler/compile.ts'
import type { LoadContext } from '../loader.ts'
import type { Session } from '../session.ts'
import { createLedger, type Ledger } from './ledger.ts'
import { createPoller, wasSearched } from './poller.ts'
import { createSignals, type Signals } from './signals.ts'

/** Starts a rebuild when a new or deleted file changes what a template compiles to. */
export interface BuildWatcher {
  ledger: Ledger
  /** Adds a signal to the dependencies of a template that searched a folder. */
  load(session: Session, id: string, context: LoadContext): Promise<CompileResult>
  signalFor(session: Session, id: string): string
  close(): void
}

/** A bundler that keeps loaded modules needs a signal for each template, to load only those that have changed. */
export function createBuildWatcher(signalsEach = false): BuildWatcher {
  const ledger = createLedger()
  const keyOf = (id: string): string => (signalsEach ? id : '')
  let latest: Session | undefined
  let signals: Signals | undefined

  const signalFor: BuildWatcher['signalFor'] = (session, id) =>
    (signals ??= createSignals(session.project.cwd)).fileFor(keyOf(id))

  const poller = createPoller(async (folders) => {
    await latest?.sync()
    const stale = await ledger.findStale(({ dependencies }) => folders.some((path) => wasSearched(dependencies, path)))
    // The rebuild loads again those that are still in use.
    for (const id of stale) ledger.entries.delete(id)
    for (const { dependencies } of ledger.entries.values()) poller.add(dependencies)
    for (const key of new Set(stale.map(keyOf))) signals?.send(key)
  })

  return {
    ledger,
    signalFor,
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
