import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import type { CompileResult } from '../../compiler/compile.ts'
import type { LoadContext } from '../loader.ts'
import { real } from '../../project/paths.ts'
import type { Session } from '../session.ts'
import { createLedger } from './ledger.ts'
import { createPoller, wasSearched } from './poller.ts'

/**
 * Starts a rebuild when a new or deleted file changes what a template compiles to. A plugin has no call for that, so
 * the bundler is given one more file to watch, among the temporary files, and that file is written to.
 */
export interface BuildWatcher {
  /** Adds the file to the dependencies of a template that searched a folder. */
  load(session: Session, id: string, context: LoadContext): Promise<CompileResult>
  close(): void
}

function createSignal(): string {
  const file = join(real(mkdtempSync(join(tmpdir(), 'unplugin-templates-'))), 'folders-changed')
  writeFileSync(file, '')
  // webpack builds again at once for a file that is younger than the build.
  const past = new Date(Date.now() - 60_000)
  utimesSync(file, past, past)
  return file
}

export function createBuildWatcher(): BuildWatcher {
  const ledger = createLedger()
  let latest: Session | undefined
  let signal: string | undefined

  const poller = createPoller(async (folders) => {
    await latest?.sync()
    const stale = await ledger.findStale(({ dependencies }) => folders.some((path) => wasSearched(dependencies, path)))
    // The rebuild loads again those that are still in use.
    for (const id of stale) ledger.entries.delete(id)
    for (const { dependencies } of ledger.entries.values()) poller.add(dependencies)
    if (stale.length && signal) writeFileSync(signal, String(Date.now()))
  })

  function close(): void {
    poller.close()
    ledger.entries.clear()
    process.off('exit', close)
    if (signal) rmSync(dirname(signal), { recursive: true, force: true })
    signal = undefined
  }

  return {
    close,
    async load(session, id, context) {
      latest = session
      const { files, folders, trees } = context.dependencies
      try {
        return await ledger.load(session, id, context)
      } finally {
        if (folders.size || trees.size) {
          if (!signal) process.once('exit', close)
          files.add((signal ??= createSignal()))
          poller.add(context.dependencies)
        }
      }
    },
  }
}
