import { statSync } from 'node:fs'
import type { Dependencies } from '../../project/dependencies.ts'
import { isInside } from '../../project/paths.ts'
import { entriesOf, foldersToWatch } from '../../project/tree.ts'

type Searched = Pick<Dependencies, 'folders' | 'trees'>

/**
 * Notices names coming and going in folders, which need not exist yet. Most bundlers watch a folder only with all
 * that is below it, and a folder that we search often holds their output and node_modules.
 */
export interface Poller {
  add(searched: Searched): void
  /** Looks now, without waiting for the next round. */
  poll(): Promise<void>
  close(): void
}

/** Milliseconds. */
const interval = 200

const isInAny = (trees: Set<string>, folder: string): boolean => [...trees].some((tree) => isInside(tree, folder))

export const wasSearched = ({ folders, trees }: Searched, folder: string): boolean =>
  folders.has(folder) || isInAny(trees, folder)

export const searchedAnyOf =
  (folders: string[]) =>
  ({ dependencies }: { dependencies: Searched }): boolean =>
    folders.some((folder) => wasSearched(dependencies, folder))

function timeOf(folder: string): number | undefined {
  try {
    return statSync(folder, { throwIfNoEntry: false })?.mtimeMs
  } catch {
    return undefined
  }
}

const namesIn = (folder: string): string =>
  entriesOf(folder)
    .map(({ name }) => name)
    .join('/')

export function createPoller(
  onChange: (folders: string[]) => Promise<void>,
  skips?: (path: string) => boolean,
): Poller {
  const states = new Map<string, { time: number | undefined; names: string }>()
  const trees = new Set<string>()
  let timer: NodeJS.Timeout | undefined

  function watch(folder: string): void {
    if (states.has(folder) || skips?.(folder) || folder.includes('/node_modules/')) return
    states.set(folder, { time: timeOf(folder), names: namesIn(folder) })
  }

  async function poll(): Promise<void> {
    const changed: string[] = []
    for (const [folder, before] of states) {
      const time = timeOf(folder)
      if (time === before.time) continue
      const names = namesIn(folder)
      states.set(folder, { time, names })
      if (names !== before.names) changed.push(folder)
    }
    for (const folder of changed) if (isInAny(trees, folder)) foldersToWatch(folder).forEach(watch)
    // No bundler is there to take an error between builds. The next build meets it again and reports it.
    if (changed.length) await onChange(changed).catch(() => {})
    timer?.refresh()
  }

  return {
    poll,
    add(searched) {
      searched.folders.forEach(watch)
      for (const tree of searched.trees) {
        if (!trees.has(tree)) foldersToWatch(tree).forEach(watch)
        trees.add(tree)
      }
      if (states.size) timer ??= setTimeout(poll, interval).unref()
    },
    close() {
      clearTimeout(timer)
      timer = undefined
      states.clear()
      trees.clear()
    },
  }
}
