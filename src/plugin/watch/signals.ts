import { createHash } from 'node:crypto'
import { existsSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { real } from '../../project/paths.ts'
import { entriesOf } from '../../project/tree.ts'

/** A plugin has no call that starts a rebuild. So the bundler is given a temporary file to watch, which we write to. */
export interface Signals {
  fileFor(key: string): string
  /** Writes to the key's file, and gives its path. */
  send(key: string): string
  close(): void
}

const prefixFor = (root: string): string =>
  `unplugin-templates-${createHash('sha256').update(root).digest('hex').slice(0, 12)}-`

/** A process that is killed leaves its files, and a cache on disk would take that to mean that nothing has changed. */
export function removeOldSignals(root: string): void {
  for (const { name } of entriesOf(tmpdir()).filter((entry) => entry.name.startsWith(prefixFor(root)))) {
    try {
      rmSync(join(tmpdir(), name), { recursive: true, force: true })
    } catch {
      // It belongs to another user.
    }
  }
}

export function createSignals(root: string): Signals {
  const files = new Map<string, string>()
  let folder: string | undefined

  function close(): void {
    process.off('exit', close)
    if (folder) rmSync(folder, { recursive: true, force: true })
    folder = undefined
    files.clear()
  }

  function fileFor(key: string): string {
    // Something may have cleared the temporary folder.
    if (folder && !existsSync(files.get(key) ?? folder)) close()
    if (!folder) {
      folder = real(mkdtempSync(join(tmpdir(), prefixFor(root))))
      process.once('exit', close)
    }
    const known = files.get(key)
    if (known) return known
    const file = join(folder, `${files.size}-folders-changed`)
    files.set(key, file)
    writeFileSync(file, '')
    // webpack builds again at once for a file that is younger than the build.
    const past = new Date(Date.now() - 60_000)
    utimesSync(file, past, past)
    return file
  }

  function send(key: string): string {
    const file = fileFor(key)
    writeFileSync(file, String(Date.now()))
    return file
  }

  return { fileFor, send, close }
}
