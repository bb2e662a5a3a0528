import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import { isRecord } from '../../../options/checks.ts'
import { pluginName } from '../../../project/module-ids.ts'
import type { Session } from '../../session.ts'
import { removeOldSignals } from '../../watch/signals.ts'
import type { Compiler } from './compiler.ts'

/** Changes with all that decides a template's code and is no file. */
export function fingerprint({ options, development }: Session): string {
  const { version }: { version: string } = createRequire(import.meta.url)(`${pluginName}/package.json`)
  const text = JSON.stringify([version, development, options], (_, value: unknown) =>
    value instanceof RegExp || typeof value === 'function' ? { source: String(value) } : value,
  )
  return createHash('sha256').update(text).digest('hex').slice(0, 12)
}

/** A cache on disk outlives the options. Without this, `escape: true` could be answered with unescaped code. */
export function guardDiskCache<Self>(session: Session, { options }: Compiler<Self>): void {
  // Rspack 1 has its cache among the experiments.
  for (const holder of [options, options.experiments]) {
    if (!isRecord(holder) || !isRecord(holder.cache)) continue
    const { type, version = '' } = holder.cache
    if (type !== 'filesystem' && type !== 'persistent') continue
    holder.cache = { ...holder.cache, version: `${version}-${fingerprint(session)}` }
    removeOldSignals(session.project.cwd)
  }
}
